#include "app/cli/command_line.h"

#include "app/cli/verbs.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/publish/publish.h"
#include "core/support/errors.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <cstdio>

namespace inlay {
namespace {

enum ExitCode { Success, BadInput, BadUsage };

std::vector<Verb> allVerbs() {
    return {exportVerb(), compactVerb(), packVerb(), retargetVerb(), treemapVerb(), unitsVerb(), splitVerb()};
}

void print(std::FILE* stream, const QString& text) {
    std::fputs((text + '\n').toUtf8().constData(), stream);
}

QString overview() {
    const auto row = [](const QString& usage, const QString& summary) {
        return "\n  inlay " + usage.leftJustified(26) + ' ' + summary;
    };
    QString text = "Inlay lays out infographics by their ink.\n" + row("[FILE]", "Open the editor");
    for (const Verb& verb : allVerbs())
        text += row(verb.name + ' ' + verb.operands, verb.summary);
    return text + "\n\nEvery verb takes -o FILE. For its other options: inlay VERB --help";
}

QList<QCommandLineOption> commonOptions() {
    return {{{"o", "output"},
             "Write a .svg, .pdf, .png, .html or .inlay file, or placements as .json. Repeatable.",
             "FILE"},
            {"scale", "Pixels of a PNG to one pixel of the page.", "FACTOR"},
            {"transparent", "Leave out the page's background."},
            {"links-only", "Save an .inlay file without copies of its linked files."},
            {{"h", "help"}, "Show this help."}};
}

QStringList outputPaths(const Arguments& arguments) {
    QStringList paths = arguments.texts("output");
    if (paths.isEmpty())
        throw UsageError("say where to write the result, with -o FILE");
    for (const QString& path : paths) {
        if (!isDocumentFile(path) && !exportFormatOf(path))
            throw UsageError(path + ": an output must end in " + exportEndings() + " or .inlay");
    }
    paths.removeDuplicates();
    return paths;
}

/// Whether the work may go on.
bool reportProblems(const std::vector<Problem>& problems, const QStringList& inputs) {
    bool fine = true;
    for (const Problem& problem : problems) {
        const bool named =
            inputs.size() != 1 || problem.message.contains(QFileInfo(inputs.front()).fileName());
        if (problem.severity == Problem::Severity::Note) {
            report(problem.message);
            continue;
        }
        const bool isWarning = problem.severity == Problem::Severity::Warning;
        report((isWarning ? "warning: " : "") + (named ? QString() : inputs.front() + ": ") +
               problem.message);
        fine = fine && problem.severity != Problem::Severity::Error;
    }
    return fine;
}

ExitCode layOutAndWrite(const Verb& verb, const Arguments& arguments) {
    constexpr NumberField scale{"scale", 1, 0.01, 100};
    Publication publication{.paths = outputPaths(arguments),
                            .options = {.scale = arguments.read("scale", scale).value_or(scale.fallback),
                                        .background = !arguments.has("transparent")},
                            .inputs = arguments.files(),
                            .accepts = [&](const std::vector<Problem>& problems) {
                                return reportProblems(problems, arguments.files());
                            }};
    MediaLibrary media;
    Document document = verb.makeDocument(arguments, media);
    if (arguments.has("links-only"))
        document.settings.set(field::linksOnly, true);
    publication.options.unit = document.page.get(field::pageUnit);
    publication.device = verb.device ? verb.device(arguments, document) : QString();
    return publish(document, publication, media) ? Success : BadInput;
}

ExitCode runVerb(const Verb& verb, QStringList words) {
    QCommandLineParser parser;
    parser.setApplicationDescription(verb.summary + '.');
    parser.addOptions(verb.options + commonOptions());
    words.removeAt(1);
    try {
        if (!parser.parse(words))
            throw UsageError(parser.errorText());
        if (parser.isSet("help")) {
            const QString usage =
                QString("Usage: inlay %1 %2 [options] -o FILE\n").arg(verb.name, verb.operands);
            print(stdout, usage + parser.helpText().section('\n', 1).trimmed());
            return Success;
        }
        return layOutAndWrite(verb, Arguments(parser));
    } catch (const UsageError& error) {
        report(QString::fromUtf8(error.what()));
        print(stderr, QString("See: inlay %1 --help").arg(verb.name));
        return BadUsage;
    } catch (const InputError& error) {
        report(error.message());
    } catch (const std::exception& error) {
        report(parser.positionalArguments().value(0, verb.name) + ": could not be laid out: " + error.what());
    }
    return BadInput;
}

} // namespace

void report(QString message) {
    // Messages quote users' files, whose control characters must not reach a terminal.
    std::replace_if(
        message.begin(), message.end(), [](QChar c) { return c.category() == QChar::Other_Control; }, ' ');
    print(stderr, "inlay: " + message);
}

int runCommandLine(int argc, char** argv, const std::function<int(const QString& file)>& edit) {
    const QString first = argc > 1 ? QString::fromLocal8Bit(argv[1]) : QString();
    for (const Verb& verb : allVerbs()) {
        if (verb.name == first) {
            // Qt warns on start-up in a locale without UTF-8, which is common on servers and harmless here.
            qputenv("LC_ALL", "C.UTF-8");
            const QCoreApplication application(argc, argv);
            return runVerb(verb, QCoreApplication::arguments());
        }
    }
    if (first == "--help" || first == "-h" || first == "--version") {
        print(stdout, first == "--version" ? "Inlay " INLAY_VERSION : overview());
        return Success;
    }
    if (argc > 2 || first.startsWith('-')) {
        report(QString("there is no %1 \"%2\"").arg(first.startsWith('-') ? "option" : "verb", first));
        print(stderr, overview());
        return BadUsage;
    }
    return edit(first);
}

} // namespace inlay
