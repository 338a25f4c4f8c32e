using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Esp32.Bench;

namespace AttachmentController.Hil.Bare;

/// <summary>The outputs and the report of one step, as <see cref="Protocol.PutAnswer"/> lays them out.</summary>
internal sealed class Answer : IReport
{
    public const int Length = 5 + Definition.MaxAxes + Faults.WordCount + Definition.MaxReadings;

    private readonly int _bits;
    private readonly int[] _dutyPermille = new int[Definition.MaxAxes];
    private readonly int _samplePlan;
    private readonly int[] _faults = new int[Faults.WordCount];
    private readonly int[] _readings = new int[Definition.MaxReadings];

    public Answer(Message message)
    {
        _bits = message.Take();
        message.Take(_dutyPermille);
        (_samplePlan, State, Reason, Phase) = (message.Take(), (State)message.Take(), message.Take(), message.Take());
        message.Take(_faults);
        message.Take(_readings);
    }

    public State State { get; }

    public int Reason { get; }

    public int Phase { get; }

    /// <summary>It can be put on the simulated chips, and named.</summary>
    public bool IsInRange(Definition definition) =>
        Enum.IsDefined(State) && Array.TrueForAll(_dutyPermille, duty => duty is >= 0 and <= 1000)
        && (uint)Reason < definition.Reasons.Length && (uint)Phase < definition.Phases.Length;

    public int FaultWord(int index) => _faults[index];

    public int Reading(int index) => _readings[index];

    public void CopyTo(Outputs outputs)
    {
        (outputs.Bits, outputs.SamplePlan) = (_bits, _samplePlan);
        _dutyPermille.CopyTo(outputs.DutyPermille, 0);
    }

    /// <summary>What differs first, or null.</summary>
    public string? Difference(Answer other) =>
        _bits != other._bits ? $"outputs 0x{_bits:X} instead of 0x{other._bits:X}"
        : !_dutyPermille.SequenceEqual(other._dutyPermille) ? $"duties {string.Join(' ', _dutyPermille)} instead of {string.Join(' ', other._dutyPermille)}"
        : (State, Reason, Phase) != (other.State, other.Reason, other.Phase) ? "another state, reason or phase"
        : !_faults.SequenceEqual(other._faults) ? "other faults"
        : _samplePlan != other._samplePlan ? "other sensors to convert"
        : !_readings.SequenceEqual(other._readings) ? "other readings"
        : null;
}
