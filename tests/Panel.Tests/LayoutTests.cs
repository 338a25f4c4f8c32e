using AttachmentController.Bench.Profiles;
using AttachmentController.Control;
using AttachmentController.Panel.Pages;
using AttachmentController.Panel.Pages.Service;
using AttachmentController.Panel.Words;
using AttachmentController.Panel.Work;
using Avalonia;
using Avalonia.Media;
using Avalonia.Media.Imaging;

namespace AttachmentController.Panel.Tests;

public sealed class LayoutTests
{
    [AvaloniaTheory]
    [MemberData(nameof(Cab.Machines), MemberType = typeof(Cab))]
    public void Every_screen_is_whole_and_translated_in_both_languages(string machine)
    {
        using Cab cab = Tour.AtWork(machine);
        using var audit = new Audit();
        void WalkInBoth(string state)
        {
            foreach (Language language in Language.All)
            {
                cab.Session.Prefer(new Preferences(language.Code));
                Tour.Walk(cab, page =>
                    audit.Inspect($"{language.Code} {state} {page}", cab.Look(), page is "work" or "move"), turnsPages: state == "at work");
            }
        }

        WalkInBoth("at work");
        cab.Do("release all", "press estop", "wait 1 s", $"inject {cab.Rig.Definition.Sensors[0]!.Name} off", "wait 1 s");
        WalkInBoth("stopped");
        cab.Do("inject link off", "wait 1 s");
        foreach (Language language in Language.All)
        {
            cab.Session.Prefer(new Preferences(language.Code));
            audit.Inspect($"{language.Code} stale", cab.Look(), true);
        }

        audit.AssertClean();
    }

    [AvaloniaTheory]
    [InlineData("chipper", "", "call prepare\nset pto off\nexpect reported(hood_wait_s) = 12 within 3 min", "work", "Hood free in")]
    [InlineData("chipper", "", "call prepare\nset pto off\nexpect reported(safe_to_open) = 1 within 3 min\nwait 1 s", "work", "Safe to open")]
    [InlineData("hay-rake", "", "set position transport", "work", "Transport")]
    [InlineData("winch", "given start_rope_m 40", "arm", "work", "unknown")]
    [InlineData("stump-puller", "", "arm", "work", "Leg up")]
    [InlineData("post-driver", "given slope_deg 14", "arm", "work", "Level")]
    [InlineData("winch", "with rope.diameter_mm 32", "wait 1 s", "menu check", "No safe limit exists")]
    public void The_rarer_states_are_whole_too(string machine, string heading, string statements, string keys, string text)
    {
        using var cab = new Cab(machine, heading);
        using var audit = new Audit();
        cab.Do(statements);
        cab.Tap(keys.Split(' '));
        cab.Shows(text);
        foreach (Language language in Language.All)
        {
            cab.Session.Prefer(new Preferences(language.Code));
            audit.Inspect(language.Code, cab.Look());
        }

        audit.AssertClean();
    }

    [AvaloniaFact]
    public void Every_message_and_notice_fits_and_is_translated()
    {
        using var audit = new Audit();
        foreach (Language words in Language.All)
        {
            foreach (Definition machine in BuiltIn.Definitions)
            {
                Phrase[] faults = [.. machine.Faults.OfType<Entry>().Select(fault => words.Fault(machine, fault.Index))];
                Phrase[] others =
                [
                    .. machine.Reasons.OfType<Entry>().Select(reason => words.Of(machine, Table.Reason, reason)),
                    .. machine.Phases.OfType<Entry>().Select(phase => words.Of(machine, Table.Phase, phase)),
                ];
                foreach (Phrase phrase in faults.Concat(others))
                {
                    audit.Inspect("message", Paint(p => Shell.PaintMessage(p, new(phrase, Severity.Alarm))));
                }

                foreach (Phrase phrase in faults)
                {
                    audit.Inspect("alarm", Paint(p => AlarmsPage.PaintSentences(p, phrase, new Rect(0, 0, 534, 111))));
                }
            }

            foreach (string key in words.Texts.Keys.Where(key => key.File == "panel").Select(key => key.Key))
            {
                var phrase = words.Phrase(key, 100, 200, 300);
                bool isMessage = key.Split('.')[0] is "link" or "message" || key.Contains(".hint.")
                    || key is "recovery.requested" or "recovery.active";
                bool isNotice = phrase.Advice.Length == 0 && phrase.Text.EndsWith('.') && !isMessage && key != "move.how";
                bool isInstruction = key.Split('.')[0] is "sensor" or "valve" or "recovery" && phrase.Advice.Length > 0;
                double asidePx = key.StartsWith("recovery", StringComparison.Ordinal) ? 0 : 220;
                if (isInstruction) audit.Inspect(key, Paint(p => Guide.Paint(p, new Rect(6, 46, 672, 346), 0, 3, phrase, asidePx)));
                if (isMessage) audit.Inspect(key, Paint(p => Shell.PaintMessage(p, new(phrase, Severity.Normal))));
                if (isNotice) audit.Inspect(key, Paint(p => Shell.PaintNotice(p, new(phrase, Severity.Normal), new Rect(0, 0, 500, 38))));
            }
        }

        audit.AssertClean();
    }

    [AvaloniaTheory]
    [InlineData("chipper", "wood")]
    [InlineData("post-driver", "post_length_mm")]
    public void An_attachment_without_a_screen_of_its_own_gets_readings_and_entry_keys(string machine, string entry)
    {
        using var cab = new Cab(machine);
        using var audit = new Audit();
        Frame frame = Paint(p => WorkScreen.For("sixth", cab.Session).Paint(p, new Rect(6, 46, 672, 346), cab.Session.Report!));

        audit.Inspect("generic", frame, true);
        audit.AssertClean();
        Assert.Contains(frame.Texts, text => text.Text == cab.Rig.Definition.Readings[0]!.Text);
        frame.Keys.Single(key => key.Id == entry).Act!();
        Assert.IsType<KeypadPage>(cab.Session.Page);
    }

    [AvaloniaFact]
    public void The_audit_finds_clipped_text_overlaps_small_keys_and_missing_translations()
    {
        using var audit = new Audit();
        audit.Inspect("bad", Paint(p =>
        {
            p.Text("Far too long for its box", new Rect(0, 0, 60, 20), Font.Body);
            p.Text("one", new Rect(200, 200, 60, 20), Font.Body);
            p.Text("two", new Rect(205, 205, 60, 20), Font.Body);
            p.Key(new Key("small", new Rect(400, 0, 78, 100), "1"));
        }));
        Language.ByCode("hr").Of(Catalogue.ById(1)!, Table.Fault, Catalogue.ById(2)!.Faults[32]!);

        Assert.Equal(["clipped", "overlap", "small", "untranslated"], audit.Findings.Select(finding => finding.Split(' ')[0]).Distinct());
    }

    private static Frame Paint(Action<Painter> paint)
    {
        using var pinhole = new RenderTargetBitmap(new PixelSize(1, 1));
        using DrawingContext context = pinhole.CreateDrawingContext();
        var painter = new Painter(context, Audit.Typesetter, Palette.Day, null);
        paint(painter);
        return painter.Frame;
    }
}
