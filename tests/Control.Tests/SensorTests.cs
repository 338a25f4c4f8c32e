namespace AttachmentController.Control.Tests;

public sealed class SensorTests
{
    [Theory]
    [InlineData(0, CommonFault.SensorLow)]
    [InlineData(3.55, CommonFault.SensorLow)]
    [InlineData(3.7, 0)]
    [InlineData(3.8, 0)]
    [InlineData(20.5, 0)]
    [InlineData(20.9, 0)]
    [InlineData(21.05, CommonFault.SensorHigh)]
    public void A_current_is_faulty_below_3_6_and_above_21_mA(double milliamps, int fault)
    {
        var machine = new TestMachine().Reset();
        machine.SensorMa = milliamps;
        machine.Run(100);
        Assert.Equal((fault, fault == 0), (machine.Controller.Faults.Cause, machine.Controller.Supervisor.IsArmed));
    }

    [Theory]
    [InlineData(4, 0)]
    [InlineData(8, 400)]
    [InlineData(20, 1600)]
    public void A_current_is_scaled_to_its_unit(double milliamps, int expectedMm)
    {
        var machine = new TestMachine { SensorMa = milliamps };
        machine.Run(20);
        Assert.InRange(machine.Controller.Sensors.Values[0], expectedMm - 1, expectedMm + 1);
    }

    [Theory]
    [InlineData(20, true)]
    [InlineData(2, false)]
    public void One_bad_sample_passes_but_a_loose_contact_does_not(int goodBetween, bool staysArmed)
    {
        var machine = new TestMachine().Reset();
        for (var i = 0; i < 5; i++)
        {
            machine.SensorMa = 0;
            machine.Run(20);
            Assert.InRange(machine.Controller.Sensors.Values[0], 799, 801);
            machine.SensorMa = 12;
            machine.Run(20 * goodBetween);
        }

        Assert.Equal(staysArmed, machine.Controller.Supervisor.IsArmed);
    }

    [Fact]
    public void A_jump_that_the_machine_cannot_make_is_a_fault()
    {
        var machine = new TestMachine { SensorMa = 5 }.Reset();
        machine.SensorMa = 19;
        machine.Run(60);
        Assert.Equal(CommonFault.SensorErratic, machine.Controller.Faults.Cause);
    }

    [Fact]
    public void A_pulse_rate_is_right_across_the_counters_wrap_and_falls_to_zero_when_pulses_stop()
    {
        var rate = new PulseRate(5);
        var count = int.MaxValue - 70;
        for (var i = 0; i < 10; i++) rate.Update(count = unchecked(count + 10), 20);
        Assert.Equal(500, rate.PulsesPerS);
        for (var i = 0; i < 5; i++) rate.Update(count -= 3, 20);
        Assert.Equal(-150, rate.PulsesPerS);
        for (var i = 0; i < 5; i++) rate.Update(count, 20);
        Assert.Equal(0, rate.PulsesPerS);
    }
}
