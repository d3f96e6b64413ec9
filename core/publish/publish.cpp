#include "core/publish/publish.h"

#include "core/compose/retarget/responsive.h"
#include "core/document/format.h"
#include "core/document/links.h"
#include "core/support/errors.h"

#include <QFileInfo>

namespace inlay {
namespace {

/// Adds the faults of a web page's other layouts. They are only warnings, since the page itself is sound.
void addNewFaults(std::vector<Problem>& problems, const std::vector<Scene>& layouts) {
    for (const Scene& scene : layouts) {
        for (const Problem& problem : scene.problems) {
            const Problem warning{Problem::Severity::Warning, problem.nodeId, problem.message};
            if (problem.isFault() &&
                std::ranges::count(problems, problem) + std::ranges::count(problems, warning) == 0)
                problems.push_back(warning);
        }
    }
}

void refuseInput(const QString& path, const QStringList& inputs) {
    if (isAmong(path, inputs))
        throw InputError(path,
                         "the document is made from this file, so it is not replaced; choose another name");
}

/// Whoever named the first page's file knows of it, and of later pages from an earlier export, but not of
/// others.
void checkTargets(std::span<const OutputFile> pages, const QStringList& inputs) {
    for (const OutputFile& page : pages) {
        refuseInput(page.path, inputs);
        if (QFileInfo::exists(page.path) && !QFileInfo::exists(pages.front().path))
            throw InputError(page.path, "a later page would replace this file; choose another name");
    }
}

} // namespace

bool publish(const Document& document, const Publication& publication, MediaLibrary& media) {
    ExportOptions options = publication.options;
    const Frame frame = compose(document, media, {.stop = options.stop, .device = publication.device});
    const Document settled = withResults(document, frame);
    std::vector<Problem> problems = frame.scene.problems;
    const auto isError = [](const Problem& problem) { return problem.severity == Problem::Severity::Error; };
    const auto showsAllLayouts = [](const QString& path) {
        return exportFormatOf(path) == ExportFormat::Html;
    };
    if (std::ranges::any_of(publication.paths, showsAllLayouts)) {
        try {
            options.layouts = composeDevices(settled, media, options.stop);
        } catch (const InputError&) {
            // The page's own errors come first, as they are likely to be the cause.
            if (std::ranges::any_of(problems, isError) && !publication.accepts(problems))
                return false;
            throw;
        }
        if (!publication.device.isEmpty())
            options.layouts.push_back(compose(settled, media, {.stop = options.stop}).scene);
        addNewFaults(problems, options.layouts);
    }
    if (!publication.accepts(problems))
        return false;

    const QStringList links = frame.paths + linkedFiles(document);
    std::vector<OutputFile> files;
    for (const QString& path : publication.paths) {
        if (isDocumentFile(path)) {
            refuseInput(path, links);
            files.push_back(documentFile(settled, path));
            continue;
        }
        if (publication.options.title.isEmpty())
            options.title = QFileInfo(path).completeBaseName();
        std::vector<OutputFile> pages = exportScene(frame.scene, path, options);
        checkTargets(pages, links + publication.inputs);
        std::ranges::move(pages, std::back_inserter(files));
    }
    throwIfStopped(options.stop);
    writeAtomically(files);
    return true;
}

} // namespace inlay
