using AttachmentController.Sizing;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>The profile's settings, and the tractor's oil supply. The machine's dimensions set its limits, so they are not changed from the cab.</summary>
internal sealed class SettingsPage(Session session) : MachinePage(session)
{
    private const int FirstSettingId = 80;
    private const int LastSettingId = 159;

    // A parameter's unit is the end of its key.
    private static readonly Dictionary<string, string> Units = new()
    {
        ["percent"] = "%",
        ["s"] = "s",
        ["ms"] = "ms",
        ["hours"] = "h",
        ["mm"] = "mm",
        ["cm"] = "cm",
        ["m"] = "m",
        ["deg"] = "°",
        ["c"] = "°C",
        ["bar"] = "bar",
        ["lpm"] = "l/min",
        ["rpm"] = "rpm",
        ["mps"] = "m/s",
        ["mps2"] = "m/s²",
        ["kn"] = "kN",
        ["n"] = "N",
        ["nm"] = "N m",
    };

    private readonly Pager _pager = new();

    public override string Title => Words["settings.title"];

    public override string Corner => _pager.Position;

    public static List<Parameter> SettingsOf(Profile profile) => [.. Enumerable.Range(1, Profile.IdCount - 1)
        .Select(profile.ById)
        .OfType<Parameter>()
        .Where(setting => setting.Id is >= FirstSettingId and <= LastSettingId || setting.Key is "tractor.flow_lpm" or "tractor.pressure_bar")];

    protected override void Paint(Painter p, Rect area, Report report) =>
        _pager.Keys(p, area, Session.View.Settings is { } settings ? SettingsOf(settings.Profile) : [], (setting, box) =>
        {
            Reading value = Words.Number(setting.Value, Units.GetValueOrDefault(setting.Key.Split('_')[^1], ""), setting.IsWhole ? 0 : 4);
            string about = Words.Of(report.Definition, setting);
            return new Key(setting.Key, box, about, Act: () => Edit(setting, about, value))
            {
                Value = value.Trimmed(),
                Note = setting.Raw == setting.DefaultRaw ? "" : Words["settings.standard",
                    (value with { Value = ValueOf(setting.DefaultRaw) }).Trimmed()],
            };
        });

    private static double ValueOf(int raw) => raw / (double)Parameter.Scale;

    private void Edit(Parameter setting, string about, Reading value) => Session.Open(new KeypadPage(
        Session, about, value, ValueOf(setting.MinRaw), ValueOf(setting.MaxRaw),
        entered => Session.ChangeSettings(settings => settings.Profile.ById(setting.Id)!.TrySet(Parameter.ToRaw(entered)))));
}
