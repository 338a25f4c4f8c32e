using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>Shows that each rule catches an offender. Those too large to write out are made by altering a sample in memory.</summary>
public sealed class RuleTests : IDisposable
{
    private readonly DeviceBuild _build = new();

    public void Dispose() => _build.Dispose();

    [Theory]
    [InlineData("GenericClass`1", "uses generics")]
    [InlineData("GenericMethod", "uses generics")]
    [InlineData("GenericCall", "uses generics")]
    [InlineData("GenericField", "uses generics")]
    [InlineData("StructParameter", "passes the struct Pair")]
    [InlineData("StructToLibrary", "passes the struct TimeSpan")]
    [InlineData("InitialiserReadsField", "touches Source.Value")]
    [InlineData("InitialiserCalls", "touches Source.Read")]
    [InlineData("InitialiserGoesThroughHelper", "touches Source.Value")]
    [InlineData("EnumToString", "the enum Gear")]
    [InlineData("EnumConcatenated", "the enum Gear")]
    [InlineData("EnumInterpolated", "the enum Gear")]
    [InlineData("GridCreated", "uses a multi-dimensional array")]
    [InlineData("GridParameter", "uses a multi-dimensional array")]
    [InlineData("HidingPart", "hides Part.Count")]
    public void A_forbidden_feature_is_named(string sample, string offence) =>
        Assert.EndsWith(offence, Assert.Single(LanguageRules.All(_build.Sample(sample))));

    [Fact]
    public void Near_misses_are_permitted()
    {
        TypeDefinition sample = _build.Sample("Permitted");
        Assert.Empty(sample.NestedTypes.Append(sample).Append(_build.Sample("AllocatingPart")).SelectMany(LanguageRules.All));
    }

    [Theory]
    [InlineData(255, 0)]
    [InlineData(256, 1)]
    public void A_switch_holds_255_cases(int cases, int offences)
    {
        IList<Instruction> code = SampleCode();
        code.Insert(0, Instruction.Create(OpCodes.Switch, Enumerable.Repeat(code[0], cases).ToArray()));
        Assert.Equal(offences, LanguageRules.All(_build.Sample("Source")).Count());
    }

    [Theory]
    [InlineData(255, 0)]
    [InlineData(256, 1)]
    public void A_class_holds_255_members_of_each_kind(int members, int offencesPerKind)
    {
        TypeDefinition type = _build.Sample("Source");
        TypeReference integer = type.Module.TypeSystem.Int32;
        for (int i = 0; i < members; i++)
        {
            type.Fields.Add(new FieldDefinition($"Field{i}", FieldAttributes.Public, integer));
            type.Methods.Add(new MethodDefinition($"Method{i}", MethodAttributes.Public, integer));
        }

        Assert.Equal(2 * offencesPerKind, LanguageRules.All(type).Count());
    }

    [Theory]
    [InlineData("Sizing", "AttachmentController.Control, Version=1.0.0.0")]
    [InlineData("Control", "AttachmentController.Board, Version=1.0.0.0")]
    [InlineData("Control", "AttachmentController.Plant, Version=1.0.0.0")]
    [InlineData("Control", "System.Math, Version=1.5.116.0, PublicKeyToken=c07d481e9758c731")]
    [InlineData("Control", "mscorlib, Version=4.0.0.0, PublicKeyToken=b77a5c561934e089")]
    public void A_reference_upward_or_outward_is_named(string project, string reference)
    {
        ModuleDefinition module = _build.Module(project);
        module.AssemblyReferences.Add(AssemblyNameReference.Parse(reference));
        Assert.Contains(reference.Split(',')[0] + ",", Assert.Single(AssemblyRules.References(module)));
    }

    [Fact]
    public void An_assembly_outside_the_layers_is_refused() =>
        Assert.Contains("has no place", Assert.Single(AssemblyRules.References(_build.Samples)));

    [Fact]
    public void One_byte_of_code_too_many_is_refused()
    {
        IList<Instruction> code = SampleCode();
        for (int size = AssemblyRules.CodeBytes(_build.Samples); size < 65535; size++) code.Add(Instruction.Create(OpCodes.Nop));
        Assert.Empty(AssemblyRules.Size(_build.Samples));

        code.Add(Instruction.Create(OpCodes.Nop));
        Assert.Contains("65536 bytes of code", Assert.Single(AssemblyRules.Size(_build.Samples)));
    }

    [Fact]
    public void Literals_count_once_each_in_UTF8_and_names_count_with_them()
    {
        string literal = new('č', 20_000);
        SampleCode().Add(Instruction.Create(OpCodes.Ldstr, literal));
        SampleCode().Add(Instruction.Create(OpCodes.Ldstr, literal));
        Assert.Empty(AssemblyRules.Size(_build.Samples));

        _build.Sample("Source").Fields[0].Name = new string('n', 25_000);
        Assert.Contains("bytes of strings", Assert.Single(AssemblyRules.Size(_build.Samples)));
    }

    [Theory]
    [InlineData("NewObject", "allocates (newobj)")]
    [InlineData("NewArray", "allocates (newarr)")]
    [InlineData("Box", "allocates (box)")]
    [InlineData("StructLocal", "allocates (local Pair)")]
    [InlineData("Concatenate", "calls String.Concat")]
    [InlineData("FloatArithmetic", "uses floating point")]
    [InlineData("FloatField", "uses floating point")]
    [InlineData("FloatElement", "uses floating point")]
    [InlineData("Clock", "calls DateTime.get_UtcNow")]
    [InlineData("Print", "calls Console.WriteLine")]
    [InlineData("Sleep", "calls Thread.Sleep")]
    [InlineData("Lock", "calls Monitor.Enter")]
    [InlineData("ThroughCall", "> Steps.NewObject allocates")]
    [InlineData("ThroughOverride", "> AllocatingPart.Run allocates")]
    [InlineData("ThroughInheritedImplementation", "Maker.Make allocates")]
    [InlineData("ThroughExplicitImplementation", "IExplicit.Make allocates")]
    [InlineData("ThroughDelegate", "> Steps.Callback > Steps.NewArray allocates")]
    public void An_impure_step_is_named_with_the_calls_that_lead_to_it(string step, string offence) =>
        Assert.Contains(StepOffences(step), found => found.Contains(offence, StringComparison.Ordinal));

    [Fact]
    public void A_pure_step_passes_beside_impure_code_that_it_cannot_reach() => Assert.Empty(StepOffences("Clean"));

    [Fact]
    public void An_exemption_covers_the_named_method_alone()
    {
        Assert.Empty(StepOffences("ThroughCall", "Steps.NewObject"));
        Assert.NotEmpty(StepOffences("ThroughCall", "Steps.NewArray"));
    }

    private IEnumerable<string> StepOffences(string step, params string[] exempt) =>
        StepRules.Offences(_build.Sample("Steps").Methods.Single(method => method.Name == step), [_build.Samples], exempt);

    private IList<Instruction> SampleCode() => _build.Sample("Source").Methods.Single(method => method.Name == "Read").Code();
}
