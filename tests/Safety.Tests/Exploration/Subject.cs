using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The real controller between a <see cref="World"/> and the rules. It is only ever stepped, or put back into a state that it had.</summary>
internal sealed class Subject(Controller controller, Rules rules)
{
    /// <summary>Slower than the real relay, so that a move fits between Reset and valve power.</summary>
    public const int PickUpCycles = 4;

    public const int LateMs = 3 * Controller.CycleMs;

    private const int LowSupplyCounts = 8900 * 4096 / SignalLevels.SupplyFullScaleMv;
    private const int HighSupplyCounts = 16100 * 4096 / SignalLevels.SupplyFullScaleMv;

    public Outside Outside;

    private readonly Inputs _inputs = new();
    private readonly Snapshot _snapshot = new();

    public Controller Controller => controller;

    public long Cycles { get; private set; }

    public void Restore(Node node)
    {
        node.Words.CopyTo(_snapshot.Words, 0);
        controller.Restore(_snapshot);
        Outside = node.Outside;
    }

    /// <summary>One cycle. Returns the rule that it broke, if any.</summary>
    public Breach? Step(bool sendsCommand)
    {
        ref var world = ref Outside.World;
        var inputs = _inputs;
        var trouble = world.Trouble;
        inputs.NowMs = Outside.NowMs += trouble == Trouble.LateCycle ? LateMs : Controller.CycleMs;
        inputs.Contacts = (world.Closed & ~rules.Unfed(controller.Outputs.Bits)) | world.Shorted | (IsRelayClosed() ? 0 : CommonContact.RelayReleased);
        inputs.BoardFaults = world.BoardFaults
            | (trouble == Trouble.ChipLost ? 1 << CommonFault.ChipLost : trouble == Trouble.StorageFailed ? 1 << CommonFault.StorageFailed : 0);
        inputs.OutputFaults = world.OutputFaults;
        inputs.Jog = world.Jog;
        inputs.JogBeat = world.Jog == 0 || world.IsLinkFrozen ? Outside.Beat : ++Outside.Beat;
        inputs.Command = sendsCommand ? world.Command : Command.None;
        ((ReadOnlySpan<int>)world.Counts).CopyTo(inputs.AnalogCounts);
        if (trouble is Trouble.LowSupply or Trouble.HighSupply)
        {
            inputs.AnalogCounts[Inputs.SupplyChannel] = trouble == Trouble.LowSupply ? LowSupplyCounts : HighSupplyCounts;
        }

        var phase = Outside.Cycle++ & (World.RateCycles - 1);
        for (var counter = 0; counter < Definition.MaxCounters; counter++)
        {
            var rate = world.Rates[counter];
            inputs.PulseCounts[counter] = Outside.Pulses[counter] += rate * (phase + 1) / World.RateCycles - rate * phase / World.RateCycles;
        }

        Cycles++;
        controller.Step(inputs);
        return rules.Judge(ref Outside.Observed, inputs, controller.Outputs);
    }

    /// <summary>This relay does not open for a stop, as the real one would: the firmware has to act alone.</summary>
    private bool IsRelayClosed()
    {
        var isPressed = (Outside.World.Closed & CommonContact.Reset) != 0;
        var isPickingUp = Outside.RelayCycles > 0 || (Outside.WasResetPressed && !isPressed);
        Outside.WasResetPressed = isPressed;
        Outside.RelayCycles = isPickingUp && (controller.Outputs.Bits & CommonOutput.Permit) != 0 ? Math.Min(Outside.RelayCycles + 1, PickUpCycles) : 0;
        return Outside.World.Relay == Relay.Welded || (Outside.World.Relay == Relay.Obeys && Outside.RelayCycles == PickUpCycles);
    }
}
