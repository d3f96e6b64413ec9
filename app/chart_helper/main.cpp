// inlay-chart runs Vega-Lite for core/media/chart, with which it trades lines of JSON on standard input and
// output. The scripts, from resources/chart, can reach nothing else: no file and no network.

#include "core/platform/exit_with_host.h"

#include <jsc/jsc.h>

#include <array>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <memory>
#include <stdexcept>
#include <string>

namespace {

constexpr std::array scripts{
    "shims.js", "vega.min.js", "vega-lite.min.js", "recent.js",  "host.js",  "views.js",  "compile.js",
    "chart.js", "fit.js",      "scene.js",         "svg.js",     "paths.js", "ink.js",    "transpose.js",
    "wrap.js",  "type.js",     "labels.js",        "legends.js", "room.js",  "tailor.js", "house.js",
    "pick.js",  "split.js",    "link.js",          "pointer.js", "live.js",  "main.js"};

template <class T>
using Owned = std::unique_ptr<T, decltype([](T* object) { g_object_unref(object); })>;

std::string readLine() {
    std::string line;
    if (!std::getline(std::cin, line))
        std::_Exit(EXIT_SUCCESS);
    return line;
}

char* receiveLine() {
    return g_strdup(readLine().c_str());
}

void sendLine(const char* line) {
    std::cout << line << '\n' << std::flush;
}

void throwIfScriptFailed(JSCContext* context) {
    if (JSCException* exception = jsc_context_get_exception(context))
        throw std::runtime_error(jsc_exception_get_message(exception));
}

void runScript(JSCContext* context, const std::filesystem::path& path) {
    char* contents = nullptr;
    gsize length = 0;
    if (!g_file_get_contents(path.c_str(), &contents, &length, nullptr))
        throw std::runtime_error("cannot read " + path.string());
    const std::unique_ptr<char, decltype(&g_free)> code(contents, g_free);
    const Owned<JSCValue> result(jsc_context_evaluate(context, code.get(), static_cast<gssize>(length)));
    throwIfScriptFailed(context);
}

void defineChannel(JSCContext* context) {
    const Owned<JSCValue> send(jsc_value_new_function(context, nullptr, G_CALLBACK(sendLine), nullptr,
                                                      nullptr, G_TYPE_NONE, 1, G_TYPE_STRING));
    const Owned<JSCValue> receive(jsc_value_new_function(context, nullptr, G_CALLBACK(receiveLine), nullptr,
                                                         nullptr, G_TYPE_STRING, 0));
    jsc_context_set_value(context, "sendLine", send.get());
    jsc_context_set_value(context, "receiveLine", receive.get());
}

[[noreturn]] void serve(const std::filesystem::path& folder) {
    const Owned<JSCContext> context(jsc_context_new());
    defineChannel(context.get());
    for (const char* script : scripts)
        runScript(context.get(), folder / script);

    const Owned<JSCValue> handler(jsc_context_get_value(context.get(), "handleRequest"));
    for (;;) {
        // The engine runs all pending promises before the call returns.
        const Owned<JSCValue> promise(
            jsc_value_function_call(handler.get(), G_TYPE_STRING, readLine().c_str(), G_TYPE_NONE));
        throwIfScriptFailed(context.get());
    }
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "Inlay starts this program itself, as: inlay-chart SCRIPT_FOLDER\n";
        return 2;
    }
    std::ios::sync_with_stdio(false);
    // A chart looks the same everywhere.
    setenv("TZ", "UTC", 1);
    // The engine collects garbage sooner when it believes that memory is scarce.
    setenv("JSC_forceRAMSize", "268435456", 1);
    // But not before a chart or two have been drawn, since most of a chart is garbage only at its end.
    setenv("JSC_smallHeapSize", "33554432", 1);
    // Two helpers keep the cores busy already, so a collection gains nothing from threads of its own.
    setenv("JSC_useConcurrentGC", "false", 1);
    setenv("JSC_numberOfGCMarkers", "1", 1);
    // Each chart brings new code that runs only briefly. Optimising it eagerly takes as long as running it.
    setenv("JSC_useFTLJIT", "false", 1);
    setenv("JSC_thresholdForOptimizeAfterWarmUp", "5000", 1);
    setenv("JSC_thresholdForOptimizeSoon", "5000", 1);
    inlay::exitWithHost();
    try {
        serve(argv[1]);
    } catch (const std::exception& failure) {
        std::cerr << "inlay-chart: " << failure.what() << '\n';
        std::_Exit(EXIT_FAILURE);
    }
}
