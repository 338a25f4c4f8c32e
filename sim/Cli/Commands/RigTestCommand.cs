using System.CommandLine;
using AttachmentController.Hil.Rigs;

namespace AttachmentController.Cli.Commands;

internal sealed class RigTestCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly TargetOptions _target;
    private readonly Option<bool> _json = JsonOption();

    public RigTestCommand(Terminal terminal, TargetOptions target)
        : base("rig-test", "Test the wires between a test rig and its controller, one at a time.", "rig-test --target pi --serial /dev/ttyUSB0")
    {
        (_terminal, _target) = (terminal, target);
        (target.Target.Description, target.Target.HelpName, target.Serial.Description) = ("What drives the rig", "pi|ft232h", "The rig's RS-485 adapter");
        Declare(target.Target, target.Serial, _json);
    }

    protected override int Execute(ParseResult parsed)
    {
        using var interrupt = new Interrupt();
        using var fixture = _target.OpenRig(parsed, interrupt.Token);
        var (findings, isJson) = (new List<Finding>(), parsed.GetValue(_json));
        new SelfTest(fixture, finding =>
        {
            findings.Add(finding);
            if (!isJson)
            {
                _terminal.Verdict(finding.Problem is null ? "passed" : "failed", finding.Problem is null ? finding.Name : $"{finding.Name}: {finding.Problem}");
            }

        }).Run();

        var failed = findings.Count(finding => finding.Problem is not null);
        if (isJson) _terminal.Json(new { Passed = findings.Count - failed, Failed = failed, Checks = findings });
        else _terminal.Line($"{findings.Count - failed} passed, {failed} failed");
        return failed == 0 ? ExitCode.Success : ExitCode.Failed;
    }
}
