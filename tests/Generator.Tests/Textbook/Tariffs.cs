namespace MConvex.Generator.Tests.Textbook;

public sealed record Bracket(int From, int To, decimal Rate);

public sealed record Account(int Allowance, decimal Rate, Bracket[] Brackets, decimal[] Offers);

public static class Tariffs
{
    public static Account[] Items(int size) => [Create(size, size / 3, 0.2145m), Create(size, size / 2, 0.1987m)];

    // begin-snippet: cookbook-brackets
    public static decimal Brackets(Account account, int units) => account.Brackets.Sum(bracket =>
        bracket.Rate * Math.Clamp(units - bracket.From, 0, bracket.To - bracket.From));

    public static decimal CheapestOffers(Account account, int units) => account.Offers.Take(units).Sum();
    // end-snippet

    public static decimal IncomeTax(Account account, int income)
    {
        var tax = 0m;
        foreach (var bracket in account.Brackets)
        {
            if (income <= bracket.From)
                break;
            tax += (Math.Min(income, bracket.To) - bracket.From) * bracket.Rate;
        }

        return tax;
    }

    public static decimal TakeOrPay(Account account, int units) => account.Rate * Math.Max(units, account.Allowance);

    public static decimal ExcessDemand(Account account, int peak) =>
        35m + account.Rate * peak + (peak > account.Allowance ? 3 * account.Rate * (peak - account.Allowance) : 0);

    public static decimal Imbalance(Account account, int delivered)
    {
        var gap = delivered - account.Allowance;
        return gap >= 0 ? 1.25m * account.Rate * gap : 0.6m * account.Rate * gap;
    }

    public static decimal SlidingRate(Account account, int units) =>
        units * account.Rate * (1 + (decimal)units / account.Allowance / 3) / 12;

    public static decimal LateInterest(Account account, int days) =>
        1_000 * (decimal)Math.Pow(1 + (double)account.Rate / 365, days);

    public static decimal DecliningBlock(Account account, int units) => account.Rate
        * (Math.Min(units, account.Allowance) + 0.8m * Math.Max(0, units - account.Allowance));

    public static decimal RoundedBill(Account account, int units) => Math.Round(1.19m * account.Rate * units, 2);

    private static Account Create(int size, int allowance, decimal rate) => new(
        allowance,
        rate,
        [new(0, allowance / 2, 0), new(allowance / 2, allowance, rate), new(allowance, size, 2 * rate)],
        [.. Enumerable.Range(0, size).Select(offer => rate + offer / 7 * 0.001m)]);
}
