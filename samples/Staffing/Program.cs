// begin-snippet: staffing-front
var front = new Staffing().ParetoFront();
Console.WriteLine(front);
// end-snippet
