using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace MConvex.Reports.Tests;

public sealed class AsynchronousTests
{
    // Long enough for several chunks.
    private readonly FrontReport report = Fronts.Pair(units => units * units, total: 5_000);

    [Fact]
    public async Task Every_format_goes_to_the_response_of_a_server_that_forbids_synchronous_writes()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        await using var server = builder.Build();
        server.Run(Respond);
        await server.StartAsync();

        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        client.BaseAddress = new(server.Urls.Single());
        foreach (var format in Enum.GetValues<ReportFormat>())
        {
            var expected = Fronts.Bytes(report.Write, format);
            Assert.Equal(expected, await client.GetByteArrayAsync($"?format={format}"));
            Assert.Equal(expected, await client.GetByteArrayAsync($"?format={format}&blocking"));
        }
    }

    [Fact]
    public async Task Files_are_the_same_either_way()
    {
        using var folder = new ScratchFolder();
        var answer = new Shops().Minimize().ToReport();
        await report.SaveAsync(folder.PathOf("front.csv"));
        await report.SaveAllocationChartAsync(folder.PathOf("shifts.svg"));
        await answer.SaveAsync(folder.PathOf("plan.json"));

        Assert.Equal(Fronts.Bytes(report.Write, ReportFormat.Csv), Saved("front.csv"));
        Assert.Equal(Fronts.Bytes(report.WriteAllocationChart, ReportFormat.Svg), Saved("shifts.svg"));
        Assert.Equal(Fronts.Bytes(answer.Write, ReportFormat.Json), Saved("plan.json"));

        byte[] Saved(string name) => File.ReadAllBytes(folder.PathOf(name));
    }

    [Theory]
    [InlineData(ReportFormat.Csv)]
    [InlineData(ReportFormat.Json)]
    [InlineData(ReportFormat.Html)]
    public async Task A_long_write_comes_in_chunks_and_stops_when_cancelled(ReportFormat format)
    {
        using var cancellation = new CancellationTokenSource();
        using var stream = new CancellingStream(cancellation);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => report.WriteAsync(stream, format, cancellation.Token));
        Assert.InRange(stream.Length, 1, 100_000);
    }

    private Task Respond(HttpContext context)
    {
        var format = Enum.Parse<ReportFormat>(context.Request.Query["format"].ToString());
        if (!context.Request.Query.ContainsKey("blocking"))
            return report.WriteAsync(context.Response.Body, format, context.RequestAborted);
        report.Write(context.Response.Body, format);
        return Task.CompletedTask;
    }

    private sealed class CancellingStream(CancellationTokenSource cancellation) : MemoryStream
    {
        public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
        {
            await base.WriteAsync(buffer, cancellationToken);
            await cancellation.CancelAsync();
        }
    }
}
