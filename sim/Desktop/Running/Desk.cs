using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

/// <summary>The operator's controls and the happenings, laid out and given keys from a machine's own lists.</summary>
internal sealed class Desk
{
    public const string BothHands = "both_hands";

    // The two ways of a lever lie above each other, on the screen and on the keyboard.
    private static readonly KeyCode[][] LeverKeys =
        [[KeyCode.Q, KeyCode.A], [KeyCode.W, KeyCode.S], [KeyCode.E, KeyCode.D], [KeyCode.T, KeyCode.G], [KeyCode.I, KeyCode.K], [KeyCode.O, KeyCode.L]];

    private readonly HashSet<KeyCode> _taken = [KeyCode.R, KeyCode.N];

    public Desk(Machine machine, IEnumerable<Cap> shortcuts)
    {
        Columns.Add([CapOf(machine.EmergencyStop, KeyCode.Space) with { Look = CapLook.Mushroom }]);
        Columns.Add([CapOf(machine.Reset, KeyCode.R), CapOf(machine.Enable, KeyCode.N)]);
        var hands = machine.Buttons.FindAll(button => button.Name.EndsWith("_hand", StringComparison.Ordinal));
        var twoHand = hands is [var left, var right] ? TwoHandControl(left, right) : [];
        if (machine.Knobs.Find(knob => knob.Name == "pto") is { } pto) Columns.Add([Toggle(pto, "PTO", 1) with { Key = FreeKey(pto.Name) }]);
        AddLevers([.. machine.Buttons.Except([machine.EmergencyStop, machine.Reset, machine.Enable, .. twoHand.SelectMany(cap => cap.Holds)])]);
        Columns.AddRange(twoHand.Select(cap => new[] { cap }));
        Columns.AddRange(shortcuts.Select(cap => new[] { cap with { Key = FreeKey(cap.Label) } }));
        Happenings = [.. machine.Happenings.Select((happening, index) => new Cap(happening.Name, Names.Label(happening.Name), CapLook.Happening, happening.Text)
        {
            Key = index < 9 ? KeyCode.D1 + index : null,
            Act = happening.Happen,
        })];
    }

    public List<Cap[]> Columns { get; } = [];

    public List<Cap> Happenings { get; }

    public IEnumerable<Cap> Caps => Columns.SelectMany(column => column).Concat(Happenings);

    /// <summary>The caps whose keys do what this cap does.</summary>
    public IEnumerable<Cap> Keyed(string? id) =>
        Caps.Where(cap => cap.Key is not null && (id == BothHands ? cap.Look == CapLook.Hand : cap.Id == id));

    /// <summary>Switches a setting between 0 and <paramref name="on"/>.</summary>
    public static Cap Toggle(Knob knob, string label, double on) =>
        new(knob.Name, label, CapLook.Switch, knob.Text) { IsLatched = () => knob.Value > 0, Act = () => knob.Value = knob.Value > 0 ? 0 : on };

    private static Cap CapOf(Button button, KeyCode? key)
    {
        var label = button.Kind == ButtonKind.Stop || button.Text.Length <= 12 ? button.Text : Names.Label(button.Name);
        return button.Kind == ButtonKind.Stop
            ? new Cap(button.Name, label, CapLook.Stop, $"{button.Text}. It stays in until it is pressed again.")
            {
                Key = key,
                IsLatched = () => button.IsPressed,
                Act = () => button.IsPressed = !button.IsPressed,
            }
            : new Cap(button.Name, label, CapLook.Plain, $"{button.Text}. A right click keeps it held.") { Key = key, Holds = [button] };
    }

    /// <summary>A mouse has one finger, so a third cap stands for both hands.</summary>
    private Cap[] TwoHandControl(Button left, Button right)
    {
        _taken.UnionWith([KeyCode.F, KeyCode.J]);
        var both = new Cap(BothHands, "Both", CapLook.Plain, "Both hands at once, for the mouse") { Holds = [left, right] };
        return [CapOf(left, KeyCode.F) with { Look = CapLook.Hand }, both, CapOf(right, KeyCode.J) with { Look = CapLook.Hand }];
    }

    private void AddLevers(List<Button> buttons)
    {
        var groups = buttons.GroupBy(button => button.Kind == ButtonKind.Motion ? button.Name.Split('_')[0] : button.Name + " alone").ToList();
        var levers = groups.Where(group => group.Count() == 2).Zip(LeverKeys).ToList();
        foreach (var (lever, keys) in levers)
        {
            _taken.UnionWith(keys);
            Columns.Add([.. lever.Zip(keys, (button, key) => CapOf(button, key))]);
        }

        foreach (var button in buttons.Except(levers.SelectMany(lever => lever.First))) Columns.Add([CapOf(button, FreeKey(button.Name))]);
    }

    /// <summary>The first letter of the name that no other control has, or else any.</summary>
    private KeyCode? FreeKey(string name) => (name.ToUpperInvariant() + "ZXCVBMUYH").Where(char.IsAsciiLetter)
        .Select(letter => (KeyCode?)(KeyCode.A + (letter - 'A'))).FirstOrDefault(key => _taken.Add(key!.Value));
}
