namespace AttachmentController.Control;

/// <summary>
/// The logic of one machine. In each cycle the controller calls <see cref="Observe"/> and <see cref="ReadControls"/>, then one of
/// <see cref="Work"/>, <see cref="Recover"/> and <see cref="Rest"/>, then <see cref="Indicate"/>. Integers only, and no allocation.
/// </summary>
internal abstract class Attachment(Controller controller)
{
    /// <summary>In mid-sequence or still moving, even with no coil on. Settings do not change then.</summary>
    internal bool IsBusy;

    /// <summary>The time since the last cycle.</summary>
    internal int ElapsedMs;

    protected readonly Contacts Contacts = controller.Contacts;
    protected readonly Sensors Sensors = controller.Sensors;
    protected readonly Faults Faults = controller.Faults;
    protected readonly Demand Demand = controller.Demand;
    protected readonly OutputGate Gate = controller.Gate;
    protected readonly Supervisor Supervisor = controller.Supervisor;
    protected readonly Records Records = controller.Records;

    /// <summary>The machine's step in its sequence, as an index of <see cref="Definition.Phases"/>.</summary>
    internal abstract int Phase { get; }

    /// <summary>A part that the tractor drives turns on between spells of work. Retained values may change then, but settings may not.</summary>
    internal virtual bool IsFreeRunning => false;

    /// <summary>Measures, and raises every fault whose cause lasts: only a cause seen here keeps a reset from clearing its fault.</summary>
    internal abstract void Observe(int[] pulseCounts);

    /// <summary>The motion bits that the physical controls ask for. Any bit counts as not neutral.</summary>
    internal abstract int ReadControls();

    /// <summary>Armed: applies the interlocks to the demand, and drives what is left.</summary>
    internal abstract void Work();

    /// <summary>Armed with failed sensors: slow, hold-to-run, and only what frees a load or a person.</summary>
    internal abstract void Recover();

    /// <summary>Not armed: forgets every sequence, so that none can resume.</summary>
    internal abstract void Rest();

    /// <summary>Sets the outputs that are not coils, armed or not.</summary>
    internal virtual void Indicate()
    {
    }

    /// <summary>The link has written one of the attachment's retained values.</summary>
    internal virtual void OnRetainedSet(int index)
    {
    }

    /// <summary>Fills in the readings for the link and the logs. Runs outside the step, and changes no state.</summary>
    internal abstract void Publish(int[] readings);

    /// <summary>Names every field that changes, so that a recording can be replayed from any cycle.</summary>
    internal abstract void Keep(Snapshot snapshot);
}
