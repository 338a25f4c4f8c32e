using System;
using System.Diagnostics;
using AttachmentController.Sizing;

namespace AttachmentController.Control;

/// <summary>
/// The tables of one attachment: its signals, motions, faults and values. They feed the firmware, the register map, the panel
/// and the docs. Each array is indexed by bit, channel or code, and holds null where that is unused.
/// </summary>
public abstract partial class Definition
{
    public const int MaxSensors = 15;
    public const int MaxCounters = 4;
    public const int MaxAxes = 8;
    public const int MaxReadings = 24;
    public const int MaxRetained = 16;
    public const int MaxJobFields = 6;

    public readonly ContactEntry?[] Contacts = new ContactEntry?[32];
    public readonly SensorEntry?[] Sensors = new SensorEntry?[MaxSensors];
    public readonly CounterEntry?[] Counters = new CounterEntry?[MaxCounters];
    public readonly OutputEntry?[] Outputs = new OutputEntry?[16];
    public readonly AxisEntry?[] Axes = new AxisEntry?[MaxAxes];
    public readonly MotionEntry?[] Motions = new MotionEntry?[16];
    public readonly FaultEntry?[] Faults = new FaultEntry?[Control.Faults.CodeCount];
    public readonly Entry?[] Reasons = new Entry?[64];
    public readonly Entry?[] Phases = new Entry?[16];

    /// <summary>What <see cref="Controller.Publish"/> writes. Each fits a signed 16-bit register.</summary>
    public readonly ValueEntry?[] Readings = new ValueEntry?[MaxReadings];
    public readonly RetainedEntry?[] Retained = new RetainedEntry?[MaxRetained];

    /// <summary>The columns of the job log.</summary>
    public readonly ValueEntry?[] JobFields = new ValueEntry?[MaxJobFields];

    private Entry? _newest;

    private protected Definition(int id, string name, string title)
    {
        Id = id;
        Name = name;
        Title = title;
        DeclareCommonSignals();
        DeclareCommonFaults();
        DeclareBoardFaults();
        DeclareCommonReasons();
    }

    /// <summary>The number on the coding plug.</summary>
    public int Id { get; }

    public string Name { get; }

    public string Title { get; }

    /// <summary>The built-in profile.</summary>
    public abstract Profile NewProfile();

    /// <summary>The retained values of a machine that has never run.</summary>
    public int[] NewRetained()
    {
        int[] values = new int[MaxRetained];
        foreach (RetainedEntry? entry in Retained)
        {
            if (entry != null) values[entry.Index] = entry.Default;
        }

        return values;
    }

    /// <summary>The mask of all contacts of one kind.</summary>
    public int ContactsOf(ContactKind kind)
    {
        int mask = 0;
        foreach (ContactEntry? entry in Contacts)
        {
            if (entry != null && entry.Kind == kind) mask |= 1 << entry.Index;
        }

        return mask;
    }

    /// <summary>The mask of all outputs that are valve coils.</summary>
    public int Coils()
    {
        int mask = 0;
        foreach (OutputEntry? entry in Outputs)
        {
            if (entry != null && entry.IsCoil) mask |= 1 << entry.Index;
        }

        return mask;
    }

    /// <summary>The mask of all outputs that the safety relay feeds.</summary>
    public int BehindRelay()
    {
        int mask = 0;
        foreach (OutputEntry? entry in Outputs)
        {
            if (entry != null && entry.IsBehindRelay) mask |= 1 << entry.Index;
        }

        return mask;
    }

    /// <summary>Builds the control logic. It must not throw for a design that failed, though it will never be armed then.</summary>
    internal abstract Attachment Create(Profile profile, Design design, Controller controller);

    private protected void AddContact(int mask, string name, ContactKind kind) => Add(Contacts, new ContactEntry(BitOf(mask), name, kind));

    private protected void AddSensor(int channel, string name, string unit, int decimals, SensorKind kind, int low, int high, int maxJump)
    {
        DeclareSensorFaults(channel, name);
        Add(Sensors, new SensorEntry(channel, name, unit, decimals, kind, low, high, maxJump));
    }

    private protected void AddCounter(int index, string name, bool isQuadrature) => Add(Counters, new CounterEntry(index, name, isQuadrature));

    private protected void AddCoil(int mask, string name, int cutBy = 0) => AddOutput(new OutputEntry(BitOf(mask), name, true, true, cutBy));

    /// <summary>An output that is not a valve: a lamp or a lock.</summary>
    private protected void AddSignal(int mask, string name) => AddOutput(new OutputEntry(BitOf(mask), name, false, false, 0));

    private protected void AddAxis(int index, string name, int positive, int negative, int dwellMs, int startPermille, int endPermille, int rampMs) =>
        Add(Axes, new AxisEntry(index, name, positive, negative, dwellMs, startPermille, endPermille, rampMs));

    private protected void AddMotion(int mask, string name, bool canJog) => Add(Motions, new MotionEntry(BitOf(mask), name, canJog));

    private protected void AddFault(int code, string name, FailureMode mode, Reaction reaction) =>
        Add(Faults, new FaultEntry(code, name, mode, reaction));

    private protected void AddReason(int code, string name) => Add(Reasons, new Entry(code, name));

    private protected void AddPhase(int index, string name) => Add(Phases, new Entry(index, name));

    private protected void AddReading(int index, string name, string unit, int decimals) =>
        Add(Readings, new ValueEntry(index, name, unit, decimals));

    private protected void AddRetained(int index, string name, string unit, int decimals, int standard, int min, int max) =>
        Add(Retained, new RetainedEntry(index, name, unit, decimals, standard, min, max));

    private protected void AddMeter(int index, string name, string unit) => AddRetained(index, name, unit, 0, 0, 0, -1);

    private protected void AddJobField(int index, string name, string unit, int decimals) =>
        Add(JobFields, new ValueEntry(index, name, unit, decimals));

    /// <summary>Describes the row declared last. The device build drops the call and its text.</summary>
    [Conditional("DESKTOP")]
    private protected void About(string text, string advice = "")
    {
        _newest!.Text = text;
        _newest.Advice = advice;
    }

    private static int BitOf(int mask)
    {
        int bit = 0;
        while (bit < 32 && mask != 1 << bit) bit++;
        return bit;
    }

    private void AddOutput(OutputEntry entry)
    {
        DeclareOutputFaults(entry.Index, entry.Name, entry.IsBehindRelay);
        Add(Outputs, entry);
    }

    private void Add(Entry?[] table, Entry entry)
    {
        if (table[entry.Index] != null) throw new ArgumentException("Table index used twice: " + entry.Name);
        table[entry.Index] = entry;
        _newest = entry;
    }
}
