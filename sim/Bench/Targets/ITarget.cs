using AttachmentController.Bench.Link;
using AttachmentController.Control;
using AttachmentController.Plant.World;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Targets;

/// <summary>What a target is plugged into, and what its storage holds at power-up.</summary>
internal sealed record TargetSetup(Terminals Terminals, Profile Profile, int[] Retained, int ClockMs, int Seed);

/// <summary>The controller under test, with its safety relay and watchdog: everything on its side of the <see cref="Terminals"/>.</summary>
internal interface ITarget : IDisposable
{
    /// <summary>The true state of the safety relay's contacts.</summary>
    bool HasValvePower { get; }

    /// <summary>Null while the controller is not running.</summary>
    IReport? Report { get; }

    /// <summary>How far <see cref="Report"/> may be behind the controller.</summary>
    int ReportLagMs => 0;

    /// <summary>The line on which a panel can be simulated, if there is one.</summary>
    SerialLine? Line => null;

    /// <summary>What can be broken inside it.</summary>
    IEnumerable<Part> Parts { get; }

    /// <summary>Passes one step of the plant's time: reads the terminals, and sets the drive of every output.</summary>
    void Step();
}

/// <summary>What the controller says of itself. It explains a result, and never decides whether a machine was safe.</summary>
internal interface IReport
{
    State State { get; }

    int Reason { get; }

    int Phase { get; }

    /// <summary>One word of <see cref="Faults.Active"/>.</summary>
    int FaultWord(int index);

    int Reading(int index);
}

/// <summary>The report of a controller in this process.</summary>
internal sealed class ControllerReport(Controller controller) : IReport
{
    private readonly int[] _readings = new int[Definition.MaxReadings];

    public Controller Controller => controller;

    public State State => controller.Supervisor.State;

    public int Reason => controller.Demand.Reason;

    public int Phase => controller.Phase;

    public int FaultWord(int index) => controller.Faults.Active[index];

    public int Reading(int index)
    {
        controller.Publish(_readings);
        return _readings[index];
    }
}
