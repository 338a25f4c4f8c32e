using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

/// <summary>One contact of a switch.</summary>
internal sealed class ContactPort(string name, Func<bool> isClosed, Dice dice) : InputPort(name, dice)
{
    public bool Conducts => Failure switch
    {
        SignalFailure.None => isClosed(),
        SignalFailure.Short => true,
        SignalFailure.Wrong => !isClosed(),
        SignalFailure.Garbage => Dice.Next() < 0.5,
        _ => !IsCut && Distorted > 0.5,
    };

    public override Part Part => PartOf(
        PartKind.Switch,
        (SignalFailure.Off, 0), (SignalFailure.Short, 0), (SignalFailure.Stuck, 0), (SignalFailure.Garbage, 0), (SignalFailure.Wrong, 0),
        (SignalFailure.Delayed, 0.5), (SignalFailure.Intermittent, 0.06), (SignalFailure.Spikes, 0.003));

    /// <summary>Whether the controller's terminal is live, given whether the contact's feed is.</summary>
    public bool IsLive(bool isFed) => Failure == SignalFailure.Short || (isFed && Conducts) != IsInSpike;

    protected override double Truth() => isClosed() ? 1 : 0;
}
