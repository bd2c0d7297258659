namespace MConvex.Generator.Tests.Snapshots;

/// <summary>The source of the models in the Models folder, so that what is snapshotted is also what is run.</summary>
internal static class Samples
{
    public static string Everything => Read("Campus");

    public static string Read(string model) =>
        File.ReadAllText(Path.Combine(Repository.Root, "tests", "Generator.Tests", "Models", model + ".cs"));
}
