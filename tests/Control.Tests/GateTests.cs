using static AttachmentController.Control.Tests.TestMachine;

namespace AttachmentController.Control.Tests;

public sealed class GateTests
{
    [Fact]
    public void No_coil_is_on_while_unarmed_whatever_the_attachment_asks()
    {
        var machine = new TestMachine { Held = Up };
        machine.Run(1000, () => Assert.Equal((0, 0), (machine.Coils, machine.Controller.Outputs.DutyPermille[0])));
        Assert.Equal(CommonReason.NotNeutral, machine.Controller.Demand.Reason);
    }

    [Fact]
    public void An_axis_opens_from_its_deadband_to_its_end_duty_in_its_ramp_time()
    {
        var machine = new TestMachine().Reset();
        var duties = new List<int>();
        machine.Held = Up;
        machine.Run(1000, () => duties.Add(machine.Controller.Outputs.DutyPermille[0]));
        Assert.Equal(UpCoil | CommonOutput.SupplyValve, machine.Coils);
        Assert.InRange(duties.First(duty => duty > 0), StartPermille, StartPermille + 40);
        Assert.Equal(EndPermille, duties.Max());
        Assert.Equal(RampMs / Controller.CycleMs - 1, duties.Count(duty => duty is > 0 and < EndPermille));
    }

    [Fact]
    public void Random_presses_never_give_both_coils_nor_a_reversal_without_its_dwell()
    {
        var machine = new TestMachine().Reset();
        var random = new Random(9);
        var (last, offMs, reversals) = (0, 0, 0);
        for (var i = 0; i < 3000; i++)
        {
            machine.Held = random.Next(4) << 13;
            machine.Run(random.Next(1, 400), () =>
            {
                var coil = machine.Coils & (UpCoil | DownCoil);
                Assert.NotEqual(UpCoil | DownCoil, coil);
                if (coil != 0 && last != 0 && coil != last)
                {
                    Assert.True(offMs >= DwellMs, $"reversed after {offMs} ms");
                    reversals++;
                }

                (last, offMs) = coil == 0 ? (last, offMs + Controller.CycleMs) : (coil, 0);
            });
        }

        Assert.True(reversals > 100);
    }
}
