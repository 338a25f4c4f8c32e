using System.Runtime.CompilerServices;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Tests;

/// <summary>Not tests: these run only when asked for, as docs/panel.md describes.</summary>
public sealed class Screenshots
{
    private static readonly string[] ManualPages = ["move", "menu", "limits", "entry-post_length_mm", "sensor"];

    [AvaloniaTheory(Explicit = true)]
    [MemberData(nameof(Cab.Machines), MemberType = typeof(Cab))]
    public void For_the_manual(string machine)
    {
        string images = Path.Combine(SourceFolder(), "..", "..", "docs", "images");
        using Cab cab = Tour.AtWork(machine);
        void Shoot(string name) => Save(cab, images, $"panel-{name}");

        Shoot(machine);
        if (machine == "post-driver") Tour.Walk(cab, page => { if (ManualPages.Contains(page)) Shoot(page.Split('-')[0]); }, turnsPages: false);
        if (machine == "winch")
        {
            cab.Session.Prefer(new Preferences("hr", Night: true));
            Shoot("night");
            cab.Session.Prefer(new Preferences());
            cab.Tap("menu", "trends");
            Shoot("trends");
            cab.Tap("work");
            cab.Do("inject link off", "wait 0.6 s");
            Shoot("stale");
        }

        if (machine == "chipper")
        {
            cab.Do("tap stop_bar", "wait 0.5 s");
            cab.Tap("alarms", "acknowledge");
            cab.Do("press estop", "wait 6 s");
            Shoot("alarms");
        }
    }

    /// <summary>The first page of everything, at work and after a failure, in each language and theme.</summary>
    [AvaloniaTheory(Explicit = true)]
    [MemberData(nameof(Cab.Machines), MemberType = typeof(Cab))]
    public void For_review(string machine)
    {
        using Cab cab = Tour.AtWork(machine);
        foreach (string state in new[] { "working", "failed" })
        {
            if (state == "failed") cab.Do("release all", $"inject {cab.Rig.Definition.Sensors[0]!.Name} off", "wait 2 s");
            foreach (Preferences look in Language.All.SelectMany(language =>
                new Preferences[] { new(language.Code), new(language.Code, Night: true) }))
            {
                cab.Session.Prefer(look);
                string folder = Path.Combine(AppContext.BaseDirectory, "screens", machine,
                    $"{state}-{look.Language}-{(look.Night ? "night" : "day")}");
                Tour.Walk(cab, page => Save(cab, folder, page), turnsPages: false);
            }
        }
    }

    private static string SourceFolder([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;

    private static void Save(Cab cab, string folder, string name)
    {
        cab.Panel.InvalidateVisual();
        Picture.Save(cab.Window, Path.Combine(folder, name + ".png"));
    }
}
