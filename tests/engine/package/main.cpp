#include <engine/gisela/Machine.h>
#include <engine/gisela/Program.h>

#include <iostream>

int main()
try {
    using namespace medview::gisela;
    Program program;
    program.loadText("definition family. child(ada, bo). child(ada, cia).", "family");

    Machine machine({.limits = {.steps = 1000}});
    machine.start(program.parseQuery("logic(family){true = child(ada, Who)}"));
    while (const auto answer = machine.next())
        std::cout << toText(*answer, ResultType::Empty) << '\n';
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
