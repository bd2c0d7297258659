using System.Numerics;
using MConvex.Runtime.Core;
using MConvex.Runtime.Engines.Networks.Graphs;
using MConvex.Runtime.Model;
using MConvex.Runtime.Model.Terms;

namespace MConvex.Runtime.Engines.Networks.Solving;

/// <summary>A model that has passed its checks, as a network with the costs and the ranges of one solve.</summary>
internal sealed class PreparedNetwork<TCost>
    where TCost : struct, INumber<TCost>
{
    /// <param name="network">An arc for each part of the model, and then one for each count, if any.</param>
    /// <param name="terms">The costs.</param>
    /// <param name="domain">The ranges of the parts.</param>
    public PreparedNetwork(Network network, TermEvaluator<TCost> terms, Domain domain)
    {
        Network = network;
        Terms = terms;
        Domain = domain;
        Ranges = WithCountArcs(domain.Searched);
        ArcCosts = new ArcCosts<TCost>(terms, Ranges);
    }

    public Network Network { get; }

    public TermEvaluator<TCost> Terms { get; }

    public Domain Domain { get; }

    /// <summary>The range of every arc.</summary>
    public Ranges Ranges { get; }

    public ArcCosts<TCost> ArcCosts { get; }

    public DeclaredModel Model => Terms.Model;

    public SolveContext Context => Terms.Context;

    public int FirstCountArc => Model.PartCount;

    /// <summary>Gives the arcs of the counts ranges that bind nothing.</summary>
    public Ranges WithCountArcs(Ranges ofParts)
    {
        var counts = Network.ArcCount - Model.PartCount;
        return counts == 0 ? ofParts : new Ranges(
            [.. ofParts.Min, .. Enumerable.Repeat(-Amounts.Limit, counts)],
            [.. ofParts.Max, .. Enumerable.Repeat(Amounts.Limit, counts)]);
    }

    /// <summary>Refuses a flow at which a cost overflows or shows a dent.</summary>
    public void RequireFitForAnswer(long[] flow)
    {
        Domain.RequireNoOverflow(flow);
        for (var part = 0; part < Model.PartCount; part++)
            ArcCosts.RequireConvexAt(part, flow[part]);
        Terms.Audit(flow);
    }
}
