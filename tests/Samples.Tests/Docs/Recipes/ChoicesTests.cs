namespace MConvex.Samples.Tests.Docs.Recipes;

// begin-snippet: cookbook-choices
public sealed record Wish(string Student, string Course, int Choice);

[NetworkConvex]
public partial class Enrolment(Wish[] wishes, int places)
{
    [Elements] public Wish[] Wishes { get; } = wishes;

    [GroupBy(nameof(Wishes))] static string Student(Wish wish) => wish.Student;
    [Bounds(nameof(Student))] static Bounds OneCourse => Bounds.AtMost(1);
    [GroupBy(nameof(Wishes))] static string Course(Wish wish) => wish.Course;
    [Bounds(nameof(Course))] Bounds Places => Bounds.AtMost(places);

    // Place as many students as possible, then grant the most first choices, then the most second ones.
    [Cost(nameof(Wishes), Priority = 2)] static long Placed(int granted) => -granted;
    [Cost(nameof(Wishes), Priority = 1)] static long First(Wish wish, int granted) => wish.Choice == 1 ? -granted : 0;
    [Cost(nameof(Wishes))] static long Second(Wish wish, int granted) => wish.Choice == 2 ? -granted : 0;
}
// end-snippet

public sealed class ChoicesTests
{
    [Fact]
    public void The_most_are_placed_and_then_get_their_first_and_their_second_choices()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var wishes = "ABCD".SelectMany(student => "wxyz".OrderBy(_ => random.Next()).Take(random.Next(1, 4))
                .Select((course, rank) => new Wish($"{student}", $"{course}", rank + 1))).ToArray();
            var places = random.Next(1, 3);
            var plans = new Enumeration<long>([.. wishes.Select(_ => (0L, 1L))], plan => plan.Sum()).Feasible
                .Select(plan => wishes.Where((_, at) => plan.Point[at] == 1).ToList())
                .Where(granted => granted.CountBy(wish => wish.Student).All(student => student.Value == 1)
                    && granted.CountBy(wish => wish.Course).All(course => course.Value <= places));
            var (placed, first, second) = plans.Max(granted =>
                (granted.Count, granted.Count(wish => wish.Choice == 1), granted.Count(wish => wish.Choice == 2)));
            Assert.Equal([-placed, -first, -second], new Enrolment(wishes, places).Minimize().Costs);
        }
    }
}
