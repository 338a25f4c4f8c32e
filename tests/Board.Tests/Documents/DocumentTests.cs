using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Profiles;
using AttachmentController.Control;

namespace AttachmentController.Board.Tests.Documents;

/// <summary>Keeps hardware/ and docs/safety.md true to the firmware and the virtual board, and both within what the chips allow.</summary>
public sealed partial class DocumentTests
{
    // From Espressif's data sheet, for a module with octal PSRAM.
    private static readonly int[] Missing = [22, 23, 24, 25];
    private static readonly int[] FlashAndPsram = [.. Enumerable.Range(26, 12)];
    private static readonly int[] UsbAndConsole = [19, 20, 43, 44];
    private static readonly int[] Strapping = [0, 3, 45, 46];
    private static readonly int[] MustBootLow = [45, 46];
    private static readonly int[] HighOrUnsettledInBoot = [18, 19, 20, 39, 40, 41, 42];

    private static IEnumerable<(string Path, string Text)> Pages =>
        BuiltIn.Definitions.Select(definition => (HardwarePath($"terminals/{definition.Name}.md"), TerminalList.Page(definition)))
            .Append((HardwarePath("pin-map.md"), Pins.Page()))
            .Append((Repository.PathOf(SafetyPage.Name), SafetyPage.Refreshed()));

    [Fact(Explicit = true)]
    public void Rewrite_the_generated_pages()
    {
        foreach (var (path, text) in Pages) File.WriteAllText(path, text);
        The_generated_pages_are_current();
    }

    [Fact]
    public void The_generated_pages_are_current()
    {
        foreach (var (path, text) in Pages)
        {
            Assert.True(File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings() == text.ReplaceLineEndings(),
                $"{path} is stale. Run: {Markdown.Command}");
        }

        Assert.Equal(BuiltIn.Definitions.Count, Directory.GetFiles(HardwarePath("terminals")).Length);
    }

    [Fact]
    public void The_pin_map_lists_every_pin_of_the_firmware_once()
    {
        var constants = typeof(PinMap).GetFields().Where(field => !NotAPin().IsMatch(field.Name)).Select(field => (int)field.GetValue(null)!);
        int[] used =
            [.. constants, .. Enumerable.Range(0, Definition.MaxAxes).Select(PinMap.Pwm), .. Enumerable.Range(0, PinMap.PulseInputs).Select(PinMap.Pulse)];
        Assert.Distinct(used);
        Assert.Equal(used.Order(), Pins.All.Select(pin => pin.Gpio).Order());
    }

    [Fact]
    public void No_pin_is_forbidden_for_its_use() => Assert.All(Pins.All, pin =>
    {
        Assert.InRange(pin.Gpio, 1, 48);
        Assert.DoesNotContain(pin.Gpio, Missing.Concat(FlashAndPsram).Concat(UsbAndConsole));
        if (pin.Role != PinRole.BusOutput) Assert.DoesNotContain(pin.Gpio, Strapping);
        if (pin.Role == PinRole.Energising) Assert.DoesNotContain(pin.Gpio, HighOrUnsettledInBoot);
        if (MustBootLow.Contains(pin.Gpio)) Assert.Empty(pin.Resistor);
    });

    [Fact]
    public void Every_attachment_fits_the_terminals_and_uses_none_twice() => Assert.All(BuiltIn.Definitions, definition =>
    {
        const int Reserved = CodingPlug.Mask | 1 << 6 | 1 << 7;
        Assert.DoesNotContain(definition.Contacts, contact => contact is not null && (Reserved >> contact.Index & 1) != 0);
        Assert.DoesNotContain(definition.Sensors, sensor => sensor?.Index >= 2 * ChipMap.SensorsPerConverter);
        Assert.InRange(PulseInputs.FirstOf(definition, Definition.MaxCounters), 0, PinMap.PulseInputs);
        var axisCoils = definition.Axes.OfType<AxisEntry>().SelectMany(axis => new[] { axis.Positive, axis.Negative }).Where(mask => mask != 0).ToList();
        Assert.Distinct(axisCoils);
        Assert.All(axisCoils, mask => Assert.True(int.IsPow2(mask) && (definition.Coils() & mask) != 0));
    });

    [Theory]
    [InlineData("inputs", InputConditioning.ShuntOhm)]
    [InlineData("inputs", InputConditioning.SignalUpperOhm, InputConditioning.SignalLowerOhm)]
    [InlineData("inputs", InputConditioning.LogicUpperOhm, InputConditioning.LogicLowerOhm)]
    [InlineData("supply", InputConditioning.SupplyUpperOhm, InputConditioning.SupplyLowerOhm)]
    public void The_drawings_show_the_resistors_of_the_virtual_board(string drawing, params double[] ohms)
    {
        var drawn = Values(drawing, "Ω").ToList();
        Assert.Contains(Enumerable.Range(0, drawn.Count), at => drawn.Skip(at).Take(ohms.Length).SequenceEqual(ohms));
    }

    [Fact]
    public void Those_resistors_give_the_counts_that_the_firmware_expects()
    {
        const double Divider = InputConditioning.SignalLowerOhm / (InputConditioning.SignalUpperOhm + InputConditioning.SignalLowerOhm);
        Assert.Equal((SignalLevels.At4Ma, SignalLevels.AtTop), (Counts(0.004 * InputConditioning.ShuntOhm), Counts(0.020 * InputConditioning.ShuntOhm)));
        Assert.Equal((SignalLevels.At500Mv, SignalLevels.AtTop), (Counts(0.5 * Divider), Counts(4.5 * Divider)));
        Assert.Equal(SignalLevels.SupplyFullScaleMv, 3300 * (1 + InputConditioning.SupplyUpperOhm / InputConditioning.SupplyLowerOhm), 0.5);

        static int Counts(double volts) => (int)Math.Round(volts / Mcp3208Model.NominalReferenceV * 4096);
    }

    [Fact]
    public void The_drawn_watchdog_is_no_slower_than_the_model_and_outlasts_a_late_cycle()
    {
        const double Tolerance = 1.10 * 1.05 * 1.01;
        var nominalMs = 1000 * 0.7 * Values("watchdog", "Ω").Max() * Values("watchdog", "F").First();
        Assert.InRange(nominalMs * Tolerance, 0.95 * WatchdogCircuit.TimeoutMs, WatchdogCircuit.TimeoutMs);
        Assert.True(nominalMs / Tolerance > 4 * Controller.CycleMs);
    }

    /// <summary>The values of the drawing's components with this unit, in the order of the file.</summary>
    private static IEnumerable<double> Values(string drawing, string unit) =>
        from text in XDocument.Load(HardwarePath($"wiring/{drawing}.svg")).Descendants().Where(element => element.Name.LocalName == "text")
        let match = ComponentValue().Match(text.Value)
        where match.Groups[3].Value == unit
        select double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            * match.Groups[2].Value switch { "k" => 1e3, "µ" => 1e-6, "n" => 1e-9, _ => 1 };

    private static string HardwarePath(string name) => Repository.PathOf("hardware/" + name);

    [GeneratedRegex(@"^([\d.]+) ([kµn]?)(Ω|F)")]
    private static partial Regex ComponentValue();

    [GeneratedRegex("(Bus|Hz|Inputs)$")]
    private static partial Regex NotAPin();
}
