#include "core/compose/retarget/responsive.h"

#include "core/document/devices.h"
#include "core/support/errors.h"

namespace inlay {

std::vector<Scene> composeDevices(const Document& document, MediaLibrary& media,
                                  const std::stop_token& stop) {
    std::vector<Device> devices = devicesOf(document);
    std::ranges::stable_sort(devices, {}, [](const Device& device) { return device.size().w; });
    std::vector<Scene> scenes;
    scenes.reserve(devices.size());
    for (const Device& device : devices) {
        const Scene& scene =
            scenes.emplace_back(compose(document, media, {.stop = stop, .device = device.id()}).scene);
        const auto error = std::ranges::find(scene.problems, Problem::Severity::Error, &Problem::severity);
        if (error != scene.problems.end() && scene.pages.front().items.empty())
            throw InputError(error->message);
    }
    return scenes;
}

} // namespace inlay
