namespace MConvex.Reports.Tests;

public sealed class Version1Tests
{
    public static TheoryData<string> Names => [.. Version1Fronts.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_tables_stay_byte_for_byte(string name)
    {
        var report = Version1Fronts.All[name] with { Title = "Title", CostName = "Outlay", CountName = "Hired" };
        Assert.Equal(Stored($"{name}.csv"), Fronts.Bytes(report.Write, ReportFormat.Csv));
        Assert.Equal(Stored($"{name}.json"), Fronts.Bytes(report.Write, ReportFormat.Json));

        static byte[] Stored(string file) => File.ReadAllBytes(Repository.Case($"reports-version-1/{file}"));
    }
}
