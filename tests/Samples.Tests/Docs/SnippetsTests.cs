using Xunit.Sdk;

namespace MConvex.Samples.Tests.Docs;

public sealed class SnippetsTests
{
    private static readonly Snippets Nested = new([
        "  // begin-snippet: outer\n  if (a)\n      // begin-snippet: inner\n      B();\n      // end-snippet\n"
        + "  // end-snippet\n",
    ]);

    [Fact]
    public void A_stale_block_gets_the_dedented_source() => Assert.Equal(
        "<!-- snippet: outer -->\n```csharp\nif (a)\n    B();\n```\nText\n```\nOutput\n```\n",
        Nested.Fill("<!-- snippet: outer -->\n```csharp\nOld();\n```\nText\n```\nOutput\n```\n"));

    [Fact]
    public void A_bare_marker_gets_a_block() =>
        Assert.Equal("<!-- snippet: inner -->\n```csharp\nB();\n```\n", Nested.Fill("<!-- snippet: inner -->\n"));

    [Fact]
    public void An_unknown_snippet_fails() => Assert.Throws<TrueException>(() => Nested.Fill("<!-- snippet: gone -->"));

    [Fact]
    public void A_block_with_no_marker_is_found() =>
        Assert.Equal([4], Snippets.LooseBlocks("<!-- snippet: a -->\n```csharp\n```\n```csharp\n```\n"));
}
