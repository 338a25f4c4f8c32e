using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Parts;

/// <summary>A plate, tube or weld with its dimensions in the profile, checked under bending, axial force and shear.</summary>
internal sealed class Member
{
    private readonly string _name;
    private readonly Shape _shape;
    private readonly Parameter? _widthMm;
    private readonly Parameter _heightMm;
    private readonly Parameter? _wallMm;
    private readonly Parameter _allowedMpa;

    /// <summary>Takes four ids. The wall is a tube's wall or a weld's throat; a plate has none. Upright welds need no width.</summary>
    public Member(Profile profile, int id, string name, Shape shape, int widthMm, int heightMm, int wallMm, double allowedMpa)
        : this(profile, id + 2, name, shape, Width(profile, id, name, widthMm), Height(profile, id + 1, name, heightMm), wallMm, allowedMpa)
    {
    }

    private Member(Profile profile, int id, string name, Shape shape, Parameter? widthMm, Parameter heightMm, int wallMm, double allowedMpa)
    {
        _name = name;
        _shape = shape;
        _widthMm = widthMm;
        _heightMm = heightMm;
        if (shape != Shape.Plate)
        {
            _wallMm = profile.Number(id + 1, name + (shape == Shape.Tube ? ".wall_mm" : ".throat_mm"), wallMm, 1, 25);
            profile.About(Source.Stated, shape == Shape.Tube ? "Wall thickness of the tube" : "Throat of the fillet weld");
        }

        _allowedMpa = profile.Number(id, name + ".allowed_mpa", allowedMpa, 20, 400);
        profile.About(Source.Stated, "Allowed equivalent stress");
    }

    public double WidthMm => _widthMm == null ? 0 : _widthMm.Value;

    public double HeightMm => _heightMm.Value;

    /// <summary>A tube's wall or a weld's throat.</summary>
    public double WallMm => _wallMm == null ? 0 : _wallMm.Value;

    public double AllowedMpa => _allowedMpa.Value;

    public double AreaMm2 => _shape switch
    {
        Shape.Plate => WidthMm * HeightMm,
        Shape.Tube => Section.BoxAreaMm2(WidthMm, HeightMm, WallMm),
        Shape.RingWeld => Weld.RingAreaMm2(WidthMm, HeightMm, WallMm),
        _ => Weld.PairAreaMm2(_shape == Shape.FlatWelds ? WidthMm : HeightMm, WallMm),
    };

    public double ModulusMm3 => Modulus(WidthMm, HeightMm);

    /// <summary>For bending about the other axis of a plate, tube or ring.</summary>
    public double CrossModulusMm3 => Modulus(HeightMm, WidthMm);

    /// <summary>A weld that follows this part's outline. Takes two ids.</summary>
    public Member Welded(Profile profile, int id, string name, Shape shape, int throatMm, double allowedMpa) =>
        new(profile, id, name, shape, _widthMm, _heightMm, throatMm, allowedMpa);

    /// <summary>Checks the worst fibre. The suffix tells one load case from another.</summary>
    public void Carry(LoadPath path, double momentNmm, double axialN, double shearN, string suffix = "")
    {
        path.Carry(_name + suffix, Stress.CombinedMpa(momentNmm, axialN, shearN, ModulusMm3, AreaMm2), AllowedMpa);
        path.Design.Given("M", momentNmm, "N mm");
        path.Design.Given("N", axialN, "N");
        path.Design.Given("Q", shearN, "N");
        GivenSection(path.Design);
    }

    /// <summary>Shows the working of <see cref="Carry"/>; <paramref name="loads"/> says where M, N and Q come from.</summary>
    [Conditional("DESKTOP")]
    public static void Explain(Design design, string title, string loads, string equation) =>
        design.Explain(title, "√((M/W + N/A)² + 3·(Q/A)²); " + loads, equation);

    [Conditional("DESKTOP")]
    public void GivenSection(Design design)
    {
        if (_widthMm != null) design.Given("b", WidthMm, "mm");
        design.Given("h", HeightMm, "mm");
        if (_wallMm != null) design.Given(_shape == Shape.Tube ? "t" : "a", WallMm, "mm");
        design.Given("A", AreaMm2, "mm²");
        design.Given("W", ModulusMm3, "mm³");
    }

    private static Parameter? Width(Profile profile, int id, string name, int standardMm)
    {
        if (standardMm == 0) return null;
        Parameter width = profile.Number(id, name + ".width_mm", standardMm, 2, 400);
        profile.About(Source.Stated, "Size of the part across the plane of bending");
        return width;
    }

    private static Parameter Height(Profile profile, int id, string name, int standardMm)
    {
        Parameter height = profile.Number(id, name + ".height_mm", standardMm, 2, 400);
        profile.About(Source.Stated, "Size of the part in the plane of bending");
        return height;
    }

    private double Modulus(double widthMm, double heightMm) => _shape switch
    {
        Shape.Plate => Section.RectangleModulusMm3(widthMm, heightMm),
        Shape.Tube => Section.BoxModulusMm3(widthMm, heightMm, WallMm),
        Shape.RingWeld => Weld.RingModulusMm3(widthMm, heightMm, WallMm),
        Shape.UprightWelds => Weld.PairModulusMm3(heightMm, WallMm),
        _ => Weld.PairFlatModulusMm3(widthMm, heightMm, WallMm),
    };
}
