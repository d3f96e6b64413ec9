#pragma once

#include "core/compose/arranger.h"
#include "core/compose/fingerprint.h"
#include "core/compose/retarget/device_plan.h"
#include "core/compose/retarget/views.h"

namespace inlay {

/// A document's views as they are on one device, before they have places.
struct DeviceSetup {
    /// With the device's overrides, and tailored unless its method only scales. The problem's views come
    /// first, and then the repeated ones.
    std::vector<DesktopView> views;
    DevicePlan plan;
    double textScale = 1;
    /// Fingerprints of what the views' needs depend on, and of all that their places do.
    Fingerprint needsInputs;
    Fingerprint inputs;
};

/// Whether the method tailors charts and text, and so gives them the room that they need.
constexpr bool tailors(RetargetMethod method) {
    return method == RetargetMethod::Adapt || method == RetargetMethod::Stack;
}

/// Throws InputError for a device that is malformed or too small, or for too many views. Throws Cancelled.
DeviceSetup setUpDevice(const Device& device, const Context& context);

} // namespace inlay
