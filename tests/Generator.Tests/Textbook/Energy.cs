namespace MConvex.Generator.Tests.Textbook;

public sealed record Plant(double Rated, double Idle, double Fuel, double Curve, float Resistance);

public static class Energy
{
    public static Plant[] Items(int size) =>
        [new(size, 561, 7.92, 0.94 / size, 0.032f), new(0.9 * size, 310, 7.85, 0.78 / size, 0.047f)];

    // begin-snippet: cookbook-fuel
    public static double FuelCurve(Plant plant, int output) =>
        plant.Idle + plant.Fuel * output + plant.Curve * output * output;
    // end-snippet

    public static double PumpPower(Plant plant, int flow) => plant.Idle * Math.Pow(flow / plant.Rated, 3);

    public static double PipeFriction(Plant plant, int flow) => 10.67 * plant.Resistance * Math.Pow(flow, 1.852);

    public static double LineLoss(Plant plant, int current) => 3f * plant.Resistance * current * current / 1000f;

    public static double BatteryWear(Plant plant, int depth) =>
        plant.Idle * MathF.Pow(depth / (float)plant.Rated, 2.03f);

    public static double Emissions(Plant plant, int output)
    {
        var share = output / plant.Rated;
        return 0.04091 - 0.05554 * share + 0.0649 * share * share + 2e-4 * Math.Exp(2.857 * share);
    }

    public static double WaterFilling(Plant plant, int power) =>
        -plant.Fuel * Math.Log2(1 + power / (plant.Resistance * plant.Rated));

    public static double HeatLoss(Plant plant, int millimetres) =>
        plant.Idle / (0.17 + millimetres / 1000.0 / plant.Resistance) + 0.02 * millimetres;

    public static double TransformerAgeing(Plant plant, int load)
    {
        var hotSpot = 30 + 80 * Math.Pow(load / plant.Rated, 1.6);
        return plant.Idle * Math.Exp(15_000 / 383.0 - 15_000 / (hotSpot + 273));
    }

    public static double ValvePoints(Plant plant, int output) =>
        FuelCurve(plant, output) + Math.Abs(300 * Math.Sin(19 * output / plant.Rated));

    public static double StartUp(Plant plant, int output) => output == 0 ? 0 : FuelCurve(plant, output);
}
