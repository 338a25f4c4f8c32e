namespace AttachmentController.Plant.World;

/// <summary>The ways in which the tractor's 12 V fails.</summary>
internal sealed class Battery(Knob supply)
{
    private const double CrankingV = 5;
    private const int BetweenDropoutsMs = 700;

    private int _restoreInMs;
    private int _dropInMs;
    private int _dropoutMs;

    public Part Part => new(
        "supply",
        PartKind.Supply,
        () => Set(Machine.BatteryV),
        new FailureKind("off", _ => Set(0)),
        new FailureKind("low", Set, 8),
        new FailureKind("high", Set, 18),
        new FailureKind("dip", timeS => (supply.Value, _restoreInMs) = (CrankingV, InMs(timeS)), 0.04),
        new FailureKind("intermittent", timeS => (_dropoutMs, _dropInMs) = (InMs(timeS), Machine.StepMs), 0.06));

    public void Step()
    {
        if (_restoreInMs > 0 && (_restoreInMs -= Machine.StepMs) <= 0) (supply.Value, _dropInMs) = (Machine.BatteryV, _dropoutMs > 0 ? BetweenDropoutsMs : 0);
        if (_dropInMs > 0 && (_dropInMs -= Machine.StepMs) <= 0) (supply.Value, _restoreInMs) = (0, _dropoutMs);
    }

    private static int InMs(double timeS) => Math.Max(Machine.StepMs, (int)(timeS * 1000));

    private void Set(double volts) => (supply.Value, _restoreInMs, _dropInMs, _dropoutMs) = (Math.Clamp(volts, supply.Min, supply.Max), 0, 0, 0);
}
