namespace AttachmentController.Board.Tests;

/// <summary>Each failure on the board stops the machine, and is named as what it is and as nothing else.</summary>
public sealed class FailureTests
{
    private const string Stops = """
        expect not valve_power and coils_live = 0 within 0.12 s
        always not valve_power and coils_live = 0
        """;

    public static MatrixTheoryData<string, string> ChipFailures { get; } = new(
        [
            "output_expander", "low_contact_expander", "high_contact_expander", "live_expander", "status_expander", "switching_expander",
            "converter_0", "converter_1",
        ],
        ["dead", "stuck", "garbage", "reset"]);

    [Theory]
    [MemberData(nameof(ChipFailures))]
    public void A_chip_that_fails_at_work_is_set_up_again_and_only_Reset_brings_the_machine_back(string chip, string failure) => Script.Chipper($"""
        {Script.Reversing}
        inject {chip} {failure}
        set supply_v 13   # a converter that is stuck on the supply's own reading is right until that moves
        {Stops}
        expect fault chip_lost within 0.06 s
        expect not fault undervoltage and not fault relay_welded and not fault stop_chain_shorted and not fault emergency_stop for 1 s
        repair {chip}
        wait 1 s
        release reverse
        wait 0.2 s
        end always
        arm
        expect no fault
        press reverse
        expect moving within 1 s
        """).Passes();

    [Theory]
    [InlineData("live_expander")]
    [InlineData("converter_1")]
    public void A_chip_that_is_dead_from_the_start_keeps_the_machine_from_arming_until_it_is_back(string chip) => Script.Chipper($"""
        inject {chip} dead
        always not valve_power
        wait 2 s
        tap reset for 0.6 s
        repair {chip}
        wait 1 s
        end always
        arm
        """).Passes();

    [Theory]
    [InlineData(0.96)]
    [InlineData(1.04)]
    public void A_reference_that_drifts_by_4_percent_is_noticed(double gain) => Script.Chipper(FormattableString.Invariant($"""
        {Script.Reversing}
        inject converter_1 wrong {gain}
        {Stops}
        expect only fault chip_lost
        """)).Passes();

    [Fact]
    public void A_supply_that_jumps_within_its_limits_is_no_fault() => Script.Chipper($"""
        {Script.Reversing}
        always valve_power and no fault
        repeat 20
          set supply_v 9.5
          wait 0.03 s
          set supply_v 15.5
          wait 0.02 s
        end
        """).Passes();

    [Theory]
    [InlineData("roller_pwm stuck", "reverse_coil_short")]
    [InlineData("roller_pwm off", "reverse_coil_short")]
    [InlineData("pressure_pwm stuck", "pressure_coil_short")]
    [InlineData("reverse_coil_driver off", "reverse_coil_short")]
    [InlineData("forward_coil_driver short", "forward_coil_short")]
    [InlineData("forward_coil stuck", "forward_coil_short")]
    [InlineData("reverse_coil short", "reverse_coil_short")]
    [InlineData("reverse_coil off", "reverse_coil_open")]
    [InlineData("pressure_coil off", "pressure_coil_open")]
    public void A_proportional_coil_that_does_not_get_what_it_is_sent_is_named(string failure, string fault) => Script.Chipper($"""
        {Script.Reversing}
        inject {failure}
        expect not valve_power and reverse_coil = 0 within 0.1 s
        expect only fault {fault}
        """).Passes();

    [Fact]
    public void A_shorted_direction_driver_passes_no_current_without_its_PWM_and_is_found_at_rest() => Script.Chipper("""
        inject forward_coil_driver short
        always coils_live = 0
        wait 1 s
        tap reset for 0.6 s
        expect fault forward_coil_short and not valve_power
        """).Passes();

    [Fact]
    public void A_coil_whose_wire_a_switch_breaks_by_design_is_not_called_open()
    {
        var bus = new Bench.Chips.ExpanderBus(1);
        using var run = Script.Chipper("wait 1 s");
        var definition = run.Rig.Definition;
        var coil = definition.Outputs.First(output => output is { CutBy: not 0 })!;
        var expanders = new Expanders(bus);
        expanders.SetUp(100);
        var stage = new OutputStage(null!, expanders);
        var monitor = new OutputMonitor(definition, expanders, stage);
        (bus.Live.Applied, bus.Status.Applied) = (1 << coil.Index, ~(1 << coil.Index) & 0xFFFF);

        Assert.Equal(0, FaultsWith(closed: coil.CutBy & (coil.CutBy - 1)));
        Assert.Equal(1 << coil.Index, FaultsWith(closed: coil.CutBy));

        int FaultsWith(int closed)
        {
            expanders.Contacts = closed;
            return Enumerable.Range(0, 4).Aggregate(0, (faults, _) =>
            {
                stage.Write(1 << coil.Index, stage.DutyPermille);
                return faults | monitor.Run(transfers: 4);
            });
        }
    }

    [Fact]
    public void The_plug_of_another_attachment_finds_no_settings_of_its_own_and_never_arms() => Script.Chipper("""
        inject coding_plug wrong -1
        always not valve_power and coils_live = 0
        wait 2 s
        tap reset for 0.6 s
        expect state fault
        """).Passes();

    [Fact]
    public void Wherever_in_its_two_cycles_the_loop_freezes_valve_power_is_gone_within_200_ms()
    {
        for (var delayMs = 0; delayMs < 40; delayMs += 10)
        {
            Script.Chipper($"""
                {Script.Reversing}
                wait {delayMs + 2} ms
                inject processor frozen
                expect not valve_power and coils_live = 0 within 0.2 s
                """).Passes();
        }
    }
}
