#include "app/cli/command_line.h"
#include "ui/window/application.h"

int main(int argc, char** argv) {
    return inlay::runCommandLine(argc, argv,
                                 [&](const QString& file) { return inlay::runEditor(argc, argv, file); });
}
