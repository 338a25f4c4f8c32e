namespace AttachmentController.Sizing.Tests;

public class MathsTests
{
    [Theory]
    [InlineData("sqrt", 1e-9, 1e12)]
    [InlineData("exp", -30, 30)]
    [InlineData("log", 1e-9, 1e12)]
    [InlineData("sin", -20, 20)]
    [InlineData("cos", -20, 20)]
    [InlineData("tan", -1.5, 1.5)]
    [InlineData("atan", -1000, 1000)]
    [InlineData("asin", -1, 1)]
    [InlineData("acos", -1, 1)]
    public void Agrees_with_the_desktop_library(string name, double low, double high)
    {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            double x = low + (high - low) * Math.Pow(random.NextDouble(), 1 + i % 8);
            (double ours, double theirs) = name switch
            {
                "sqrt" => (Maths.Sqrt(x), Math.Sqrt(x)),
                "exp" => (Maths.Exp(x), Math.Exp(x)),
                "log" => (Maths.Log(x), Math.Log(x)),
                "sin" => (Maths.Sin(x), Math.Sin(x)),
                "cos" => (Maths.Cos(x), Math.Cos(x)),
                "tan" => (Maths.Tan(x), Math.Tan(x)),
                "atan" => (Maths.Atan(x), Math.Atan(x)),
                "asin" => (Maths.Asin(x), Math.Asin(x)),
                _ => (Maths.Acos(x), Math.Acos(x)),
            };
            Assert.Equal(theirs, ours, 1e-11 * Math.Max(1, Math.Abs(theirs)));
        }
    }

    [Theory]
    [InlineData(2.9, 2)]
    [InlineData(-2.1, -3)]
    [InlineData(3e9, int.MaxValue)]
    public void Floor_never_rounds_up_and_saturates(double x, int expected) => Assert.Equal(expected, Maths.Floor(x));

    [Fact]
    public void A_load_on_no_material_is_huge_rather_than_a_division_by_zero() => Assert.Equal(Maths.Huge, Maths.Ratio(5, 0));
}
