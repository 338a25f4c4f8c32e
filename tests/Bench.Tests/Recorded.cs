using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Bench.Tests;

internal static class Recorded
{
    /// <summary>One number for each cycle of a scenario, which changes with any output, fault or true state.</summary>
    public static IEnumerable<int> Fingerprints(Scenario scenario)
    {
        using var run = new ScenarioRun(scenario) { IgnoresExpectations = true };
        while (run.Step())
        {
            if (run.Rig.TimeMs % Controller.CycleMs != 0 || run.Rig.Target.Report is not ControllerReport { Controller: var controller }) continue;
            var hash = new HashCode();
            hash.Add(controller.Outputs.Bits);
            foreach (var duty in controller.Outputs.DutyPermille) hash.Add(duty);
            foreach (var word in controller.Faults.Active) hash.Add(word);
            foreach (var probe in run.Rig.Machine.Probes) hash.Add(probe.Read());
            yield return hash.ToHashCode();
        }
    }
}
