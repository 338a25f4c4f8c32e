using AttachmentController.Sizing;
using static AttachmentController.Control.Tests.TestMachine;

namespace AttachmentController.Control.Tests;

public sealed class SupervisorTests
{
    [Fact]
    public void It_passes_from_safe_through_ready_to_working()
    {
        var machine = new TestMachine();
        Assert.Equal(State.Safe, machine.Controller.Supervisor.State);
        Assert.Equal(State.Ready, machine.Reset().Controller.Supervisor.State);
        machine.Held = Up;
        machine.Run(60);
        Assert.Equal(State.Working, machine.Controller.Supervisor.State);
    }

    [Fact]
    public void A_design_that_fails_never_arms_not_even_for_recovery()
    {
        var profile = new Sizing.Winch.WinchProfile();
        foreach (var key in new[] { "drum.wall_mm", "rope.diameter_mm" }) profile.Find(key)!.TrySet(profile.Find(key)!.MinRaw);
        var machine = new TestMachine(profile) { SensorMa = 0 }.Reset().Reset(CommonContact.Enable);
        Assert.Equal(Verdict.Fail, machine.Controller.Design.Verdict);
        Assert.Equal((false, CommonFault.DesignFailed), (machine.Controller.Supervisor.IsArmed, machine.Controller.Faults.Cause));
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(40, false)]
    [InlineData(-20, false)]
    public void A_late_cycle_or_a_standing_clock_disarms(int extraMs, bool staysArmed)
    {
        var machine = new TestMachine().Reset();
        machine.Inputs.NowMs += extraMs;
        machine.Run(20);
        Assert.Equal(staysArmed ? 0 : CommonFault.Overrun, machine.Controller.Faults.Cause);
    }

    [Fact]
    public void After_a_sensor_failure_only_the_slow_recovery_mode_arms()
    {
        var machine = new TestMachine { SensorMa = 0 }.Reset();
        Assert.False(machine.Controller.Supervisor.IsArmed);
        machine.Reset(CommonContact.Enable).Held = Up;
        machine.Run(1000);
        Assert.Equal(StartPermille + (EndPermille - StartPermille) * 4 / 10, machine.Controller.Outputs.DutyPermille[0]);
        machine.Held = 0;
        machine.Run(100);
        Assert.False(machine.Reset().Controller.Supervisor.IsArmed);
    }

    [Theory]
    [InlineData(0, 2, 2)]
    [InlineData(0, 4, 1)]
    [InlineData(Up, 2, 1)]
    public void A_retained_value_changes_only_at_standstill_and_within_bounds(int held, int asked, int kept)
    {
        var machine = new TestMachine().Reset();
        machine.Held = held;
        machine.Run(100);
        (machine.Inputs.Command, machine.Inputs.CommandIndex, machine.Inputs.CommandValue) = (Command.SetRetained, 4, asked);
        machine.Run(20);
        Assert.Equal(kept, machine.Controller.Records.Retained[4]);
    }

    [Fact]
    public void Stop_on_the_screen_ends_a_motion_until_its_control_is_pressed_anew()
    {
        var machine = new TestMachine().Reset();
        machine.Held = Up;
        machine.Run(100);
        machine.Inputs.Command = Command.Stop;
        machine.Run(1000, () => Assert.Equal(0, machine.Coils));
        machine.Held = 0;
        machine.Run(60);
        machine.Held = Up;
        machine.Run(60);
        Assert.NotEqual(0, machine.Coils);
    }

    [Theory]
    [InlineData(CommonContact.Enable, 1, true)]
    [InlineData(0, 1, false)]
    [InlineData(CommonContact.Enable, 2, false)]
    [InlineData(CommonContact.Enable, 3, false)]
    public void A_jog_needs_the_enabling_switch_and_one_motion_that_may_be_jogged(int held, int jog, bool moves)
    {
        var machine = new TestMachine().Reset();
        machine.Held = held;
        machine.Run(60, () => machine.Inputs.JogBeat++);
        machine.Inputs.Jog = jog;
        machine.Run(100, () => machine.Inputs.JogBeat++);
        Assert.Equal(moves, machine.Coils != 0);
    }

    [Fact]
    public void An_enabling_switch_that_is_tied_down_enables_nothing()
    {
        var machine = new TestMachine().Reset(CommonContact.Enable);
        machine.Inputs.JogBeat++;
        machine.Run(20);
        machine.Inputs.Jog = 1;
        machine.Run(100, () => machine.Inputs.JogBeat++);
        Assert.Equal((0, CommonReason.NeedsEnable), (machine.Coils, machine.Controller.Demand.Reason));
    }
}
