using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Tests.Hydraulics;

/// <summary>Hopsan's key figures: position within 1 % of travel, pressure within 2 % of supply, ringing within 3 %.</summary>
public class ReferenceTests
{
    private const double StepS = 0.002;

    /// <summary>The long step is the one at which the benchmark runs.</summary>
    [Theory]
    [InlineData(StepS)]
    [InlineData(0.02)]
    public void The_lift_moves_and_holds_as_the_reference_does(double stepS)
    {
        var lift = new LiftCircuit();
        var (mm, speed, capBar, rodBar) = (new Trace(), new Trace(), new Trace(), new Trace());
        lift.Run(stepS, timeS =>
        {
            mm.Add(timeS, lift.Cylinder.PositionM / Si.Mm);
            speed.Add(timeS, lift.Cylinder.SpeedMps / Si.Mm);
            capBar.Add(timeS, lift.Cylinder.A.PressurePa / Si.Bar);
            rodBar.Add(timeS, lift.Cylinder.B.PressurePa / Si.Bar);
        });

        Assert.Equal(634.78, mm.Max, 1.35);
        Assert.Equal(576.22, mm.At(5), 1.35);
        Assert.Equal(89.99, speed.Mean(1.6, 1.7), 0.9);
        Assert.Equal(-38.71, speed.Mean(3.9, 4), 0.4);
        Assert.Equal(40.72, capBar.Mean(1.6, 1.7), 3.0);
        Assert.Equal(51.48, rodBar.Mean(1.6, 1.7), 3.0);
        Assert.Equal(80.80, capBar.Mean(3.9, 4), 3.0);
        Assert.Equal(111.79, rodBar.Mean(3.9, 4), 3.0);
        Assert.Equal(81.09, capBar.At(5), 3.0);
        Assert.Equal(111.63, rodBar.At(5), 3.0);
        Assert.Equal(0, lift.Circuit.UnconvergedSteps);
    }

    [Theory]
    [InlineData(1.85, 33.89)]
    [InlineData(4.15, 34.51)]
    public void The_lift_rings_on_its_trapped_oil(double fromS, double referenceHz)
    {
        var lift = new LiftCircuit();
        var speed = new Trace();
        lift.Run(StepS, timeS => speed.Add(timeS, lift.Cylinder.SpeedMps));
        Assert.Equal(referenceHz, speed.FrequencyHz(fromS, fromS + 0.2, about: 0), 0.03 * referenceHz);
    }

    [Fact]
    public void The_cylinder_stalls_against_the_spring_as_the_reference_does()
    {
        var stall = new StallCircuit();
        var (mm, capBar, rodBar, supplyBar) = (new Trace(), new Trace(), new Trace(), new Trace());
        stall.Run(StepS, timeS =>
        {
            mm.Add(timeS, stall.Cylinder.PositionM / Si.Mm);
            capBar.Add(timeS, stall.Cylinder.A.PressurePa / Si.Bar);
            rodBar.Add(timeS, stall.Cylinder.B.PressurePa / Si.Bar);
            supplyBar.Add(timeS, stall.Supply.Outlet.PressurePa / Si.Bar);
        });

        Assert.Equal(172.23, mm.At(1), 1.3);
        Assert.Equal(232.48, mm.At(3), 1.3);
        Assert.Equal(232.47, mm.At(4), 1.3);
        Assert.Equal(168.68, supplyBar.At(0.2), 3.2);
        Assert.Equal(109.08, supplyBar.At(1), 3.2);
        Assert.Equal(97.67, capBar.At(1), 3.2);
        Assert.Equal(6.11, rodBar.At(1), 0.3);
        Assert.Equal(28.81, rodBar.Max, 3.2);
        Assert.Equal(168.76, capBar.At(4), 3.2);
        Assert.Equal(0, stall.Circuit.UnconvergedSteps);
    }

    [Fact]
    public void The_motor_takes_its_load_steps_as_the_reference_does()
    {
        var motor = new MotorCircuit();
        var (rpm, bar) = (new Trace(), new Trace());
        motor.Run(StepS, timeS =>
        {
            rpm.Add(timeS, motor.Shaft.SpeedRadS / Si.Rpm);
            bar.Add(timeS, motor.Supply.Outlet.PressurePa / Si.Bar);
        });

        foreach (var (endS, steadyRpm, steadyBar) in new[] { (0.5, 982.06, 9.43), (3, 919.63, 123.49), (5.5, 894.65, 169.11), (8, 944.59, 77.87) })
        {
            Assert.Equal(steadyRpm, rpm.Mean(endS - 0.161, endS), 1.0);
            Assert.Equal(steadyBar, bar.Mean(endS - 0.161, endS), 0.5);
        }

        Assert.Equal(192.30, bar.Max, 3.8);
        Assert.Equal(494.84, rpm.Min, 7.9);
        Assert.Equal(1284.45, rpm.Max, 7.9);
        Assert.Equal(6.202, rpm.FrequencyHz(5.55, 6.5, about: 944.6), 0.03 * 6.202);
    }

    private sealed class Trace
    {
        private readonly List<(double TimeS, double Value)> _samples = [];

        public double Max => _samples.Max(sample => sample.Value);

        public double Min => _samples.Min(sample => sample.Value);

        public void Add(double timeS, double value) => _samples.Add((timeS, value));

        public double At(double timeS) => _samples.MinBy(sample => Math.Abs(sample.TimeS - timeS)).Value;

        public double Mean(double fromS, double toS) => Between(fromS, toS).Average(sample => sample.Value);

        public double FrequencyHz(double fromS, double toS, double about)
        {
            var window = Between(fromS, toS).ToList();
            var risingS = window.Zip(window.Skip(1))
                .Where(pair => pair.First.Value < about && pair.Second.Value >= about)
                .Select(pair => double.Lerp(pair.First.TimeS, pair.Second.TimeS, (about - pair.First.Value) / (pair.Second.Value - pair.First.Value)))
                .ToList();
            return (risingS.Count - 1) / (risingS[^1] - risingS[0]);
        }

        private IEnumerable<(double TimeS, double Value)> Between(double fromS, double toS) =>
            _samples.Where(sample => sample.TimeS >= fromS && sample.TimeS <= toS);
    }
}
