namespace MConvex.Generator.Tests.Snapshots;

/// <summary>The source of the compiled models, so that what is snapshotted is also what is run.</summary>
internal static class Samples
{
    public static string Everything => Read("Campus");

    public static string Read(string model)
    {
        var folder = model is "Staffing" or "Clinics" ? $"samples/{model}" : "tests/Generator.Tests/Models";
        return File.ReadAllText(Path.Combine(Repository.Root, folder, model + ".cs"));
    }
}
