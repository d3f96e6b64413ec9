#pragma once

#include "core/compose/arranger.h"
#include "core/media/library.h"

namespace inlay {

class DeviceArranger;
struct DevicePlan;

/// A composition at one moment.
struct Frame {
    Scene scene;
    LayoutResults results; ///< put these in the document to keep them, or to start the next run from here
    FileCopies copies;     ///< likewise: every linked file that was read
    QStringList paths;     ///< of every linked file, found or not
    bool settled = false;

    // Only in a device's frame:
    std::shared_ptr<const DevicePlan> plan; ///< where the views lie, and at what cost
    QHash<QString, Contents> views;         ///< those that are drawn by now, each from its box's corner
};

/// One run from a document to a scene. The editor watches it step by step; the command line finishes it at
/// once.
class Composition {
public:
    /// Loads all media, and is slow for what `media` has not seen. Throws Cancelled.
    Composition(Document document, MediaLibrary& media, ComposeOptions options = {});
    ~Composition();
    Composition(const Composition&) = delete;
    Composition& operator=(const Composition&) = delete;

    bool settled() const;
    /// These throw Cancelled.
    void step();
    void finish();
    Frame frame() const;

private:
    Frame desktopFrame() const;

    Document document_;
    ComposeOptions options_;
    MediaLibrary& media_;
    /// A frame reads the files of what floats.
    mutable Sources sources_;
    std::vector<Node> floating_; ///< taken out of the document
    Box area_;
    /// One of these two.
    ArrangerPtr root_;
    std::unique_ptr<DeviceArranger> device_;
};

/// The settled frame of a document.
Frame compose(const Document& document, MediaLibrary& media, ComposeOptions options = {});

/// The document with the frame's results and copies in it, ready to be saved. What frames of the desktop page
/// or of other devices have put there stays.
Document withResults(Document document, const Frame& frame);

} // namespace inlay
