#include "tests/bench/programs.h"

#include "core/platform/installation.h"
#include "core/support/json.h"

#include <QProcess>

namespace inlay::bench {
namespace {

/// GNU time gives the program's own peak. A child of this process would count this process's too.
Usage runMeasured(const test::Scratch& scratch, const QStringList& command) {
    QProcess process;
    process.setWorkingDirectory(scratch.path());
    const double seconds = bestSeconds(1, [&] {
        process.start("time", QStringList{"--format=%M", "--output=peak"} + command);
        process.waitForFinished(-1);
    });
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
        throw std::runtime_error(command.join(' ').toStdString() +
                                 " failed: " + process.readAllStandardError().toStdString());
    return {seconds, scratch.read("peak").trimmed().toDouble() / 1024, process.readAllStandardOutput()};
}

} // namespace

Usage runInlayTimed(const test::Scratch& scratch, const QStringList& arguments) {
    return runMeasured(scratch, QStringList{helperPath("inlay")} + arguments);
}

Usage runPeer(const test::Scratch& scratch, const QString& script, const QStringList& arguments) {
    if (!qEnvironmentVariableIsSet("INLAY_PEERS"))
        throw std::runtime_error("the peers are fetched by ./run bench");
    return runMeasured(scratch,
                       QStringList{"node", qEnvironmentVariable("INLAY_PEERS") + '/' + script} + arguments);
}

QJsonObject askPeer(const test::Scratch& scratch, const QString& script, const QStringList& arguments) {
    return parseJsonObject(runPeer(scratch, script, arguments).output, script);
}

} // namespace inlay::bench
