using System.Text;
using MConvex;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

// The jobs are wiring, plumbing, roofing and painting.
long[] penalties = [150, 140, 160, 90];
Worker[] workers =
[
    new("Ada", IsContractor: false, [70, 85, null, 60]),
    new("Ben", IsContractor: false, [null, 75, 110, 55]),
    new("Cleo", IsContractor: false, [95, null, null, 50]),
    new("Dev", IsContractor: true, [45, 60, null, null]),
    new("Eli", IsContractor: true, [null, 50, 65, null]),
    new("Fay", IsContractor: true, [55, null, 60, 35]),
];

// begin-snippet: crew-front
var crew = new Crew(workers, penalties);
Console.WriteLine(ExchangeCheck.Run(crew));

var problem = Problem<long>.FromOracle(crew, counted: worker => workers[worker].IsContractor);
Console.WriteLine(problem.ParetoFront());
// end-snippet
