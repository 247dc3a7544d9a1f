# The manual's survey, on two SCSCP workers on loopback.
#@local ports, workers, parent, read
gap> START_TEST("scscp.tst");
gap> ReadPackage("metacyclic", "tst/session.g");;
gap> read := name -> Concatenation("ReadPackage(\"metacyclic\", \"doc/survey/",
>                                  name, ".g\");;");;
gap> ports := List([1, 2], function(_)
>   local socket, address;
>   socket := IO_socket(IO.PF_INET, IO.SOCK_STREAM, "tcp");
>   IO_bind(socket, IO_MakeIPAddressPort("127.0.0.1", 0));
>   address := List(IO_getsockname(socket), IntChar);
>   return [socket, 256 * address[3] + address[4]];
> end);;
gap> Perform(ports, pair -> IO_close(pair[1]));
gap> ports := List(ports, pair -> pair[2]);;
gap> workers := List(ports, function(port)
>   local worker;
>   worker := MCTest.Session("", "");
>   MCTest.Send(worker, Concatenation("port := ", String(port), ";;",
>     "LoadPackage(\"scscp\", false);; SetInfoLevel(InfoSCSCP, 1);",
>     read("worker")));
>   MCTest.Await(worker, "Waiting for new client");
>   return worker;
> end);;
gap> parent := MCTest.Session("", "--quitonbreak");;
gap> MCTest.Value(parent,
>   Concatenation("ports := ", String(ports), ";;", read("survey")), "total")
> = Number(MetacyclicGroupsByOrder(3628800), x -> not IsSplitMetacyclic(x));
true
gap> Perform(workers, function(worker)
>   IO_kill(ProcessID(worker.stdout), IO.SIGKILL);
> end);
gap> Perform(Concatenation([parent], workers), MCTest.Stop);

#
gap> STOP_TEST("scscp.tst");
