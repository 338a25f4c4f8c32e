using Mono.Cecil;

namespace AttachmentController.Firmware.Tests;

/// <summary>Holds the device build of the firmware to the rules.</summary>
public sealed class FirmwareTests : IDisposable
{
    private readonly DeviceBuild _build = new();

    public void Dispose() => _build.Dispose();

    [Fact]
    public void The_assemblies_under_test_include_the_calculation_the_control_and_the_board()
    {
        Assert.Contains(_build.Module("Sizing"), _build.Firmware);
        Assert.Contains(_build.Module("Control"), _build.Firmware);
        Assert.Contains(_build.Module("Board"), _build.Firmware);
    }

    [Fact]
    public void Each_assembly_refers_only_to_the_device_core_library_and_the_layers_below_it() =>
        AssertNone(_build.Firmware.SelectMany(AssemblyRules.References));

    [Fact]
    public void Each_assembly_fits_the_device_format()
    {
        foreach (ModuleDefinition module in _build.Firmware)
        {
            TestContext.Current.TestOutputHelper?.WriteLine(
                $"{module.Name}: {AssemblyRules.CodeBytes(module)} bytes of code, at most {AssemblyRules.StringBytes(module)} of strings");
        }

        AssertNone(_build.Firmware.SelectMany(AssemblyRules.Size));
    }

    [Fact]
    public void No_type_uses_a_feature_that_fails_or_differs_on_the_device() =>
        AssertNone(_build.Firmware.SelectMany(module => module.GetTypes()).SelectMany(LanguageRules.All));

    [Fact]
    public void The_control_step_uses_no_allocation_floating_point_clock_IO_or_thread()
    {
        TypeDefinition controller = _build.Module("Control").GetType("AttachmentController.Control.Controller");
        MethodDefinition step = Assert.Single(controller.Methods, method => method.Name == "Step");
        AssertNone(StepRules.Offences(step, _build.Firmware));
    }

    [Fact]
    public void A_loop_pass_is_as_pure_as_the_step_except_where_it_builds_a_controller()
    {
        TypeDefinition loop = _build.Module("Board").GetType("AttachmentController.Board.MainLoop");
        MethodDefinition pass = Assert.Single(loop.Methods, method => method.Name == "Pass");
        AssertNone(StepRules.Offences(pass, _build.Firmware, "MainLoop.Open", "Services.Commit"));
    }

    [Fact]
    public void The_binding_uses_no_feature_that_fails_or_differs_on_the_device()
    {
        Assert.Contains(_build.Binding, type => type.Name == "Program");
        AssertNone(_build.Binding.SelectMany(LanguageRules.ForBinding));
    }

    [Fact]
    public void The_binding_allocates_only_the_spans_of_an_SPI_transfer_once_it_has_started()
    {
        IEnumerable<string> allocating =
            from type in _build.Binding
            from method in type.Methods
            where method.IsVirtual && method.Label() != "PulseCounter.Start" && StepRules.Allocations(method).Any()
            select method.Label();
        Assert.Equal(["SpiChip.Transfer"], allocating);
    }

    /// <summary>Unlike Assert.Empty, prints every offence in full.</summary>
    private static void AssertNone(IEnumerable<string> offences)
    {
        string report = string.Join(Environment.NewLine, offences);
        Assert.True(report.Length == 0, report);
    }
}
