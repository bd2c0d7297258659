using MConvex.Runtime.Model;

namespace MConvex.Runtime.Engines.Networks.Structure;

/// <summary>
/// Lays out the sums of a network: the total and each family of groups in turn, and then the balances.
/// </summary>
internal sealed class NetworkSums
{
    private readonly NetworkModel model;
    private readonly List<int> slots = [];
    private readonly (int Start, int End)[] stretches;
    private readonly bool[] isPlaced;

    private NetworkSums(NetworkModel model)
    {
        this.model = model;
        stretches = new (int, int)[model.PartCount - model.ElementCount];
        isPlaced = new bool[stretches.Length];
    }

    public static SumLayout LayOut(NetworkModel model)
    {
        var sums = new NetworkSums(model);

        // A set comes after its members, so going backwards each running total is placed by the one that holds it.
        for (var part = model.PartCount - 1; part >= model.ElementCount; part--)
        {
            if (!sums.isPlaced[part - model.ElementCount])
                sums.Place(part);
        }

        if (model.HasBalances)
            sums.PlaceBalances();
        return new SumLayout([.. sums.slots], sums.stretches);
    }

    private void Place(int outermost)
    {
        // The complement of a set marks where it ends.
        for (var pending = new Stack<int>([outermost]); pending.TryPop(out var part);)
        {
            if (part < 0)
            {
                stretches[~part - model.ElementCount].End = slots.Count;
            }
            else if (part < model.ElementCount)
            {
                slots.Add(part);
            }
            else
            {
                isPlaced[part - model.ElementCount] = true;
                stretches[part - model.ElementCount].Start = slots.Count;
                pending.Push(~part);
                if (model.TargetOf(part).Kind == TargetKind.Total)
                    slots.AddRange(Enumerable.Range(0, model.ElementCount));
                foreach (var member in model.Sets.MembersOf(part))
                    pending.Push(member);
            }
        }
    }

    private void PlaceBalances()
    {
        var ends = Enumerable.Range(0, model.ElementCount)
            .SelectMany<int, (int Balance, int Slot)>(
                element => [(model.HeadBalances[element], element), (model.TailBalances[element], ~element)])
            .Where(end => end.Balance != NetworkModel.Outside);
        foreach (var balance in ends.GroupBy(end => end.Balance, end => end.Slot))
        {
            var start = slots.Count;
            slots.AddRange(balance);
            stretches[balance.Key - model.ElementCount] = (start, slots.Count);
        }
    }
}
