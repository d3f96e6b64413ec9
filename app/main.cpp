#include "app/cli/command_line.h"

int main(int argc, char** argv) {
    return inlay::runCommandLine(argc, argv, [](const QString&) { return 1; });
}
