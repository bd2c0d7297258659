var front = new Orders().ParetoFront();
Console.WriteLine(front);

var knee = front.Knee();
Console.WriteLine($"A good compromise costs {knee.Cost}: {knee.Solution}");
