#pragma once

#include <orcus/spreadsheet/factory.hpp>
#include <orcus/spreadsheet/import_interface.hpp>
#include <orcus/spreadsheet/styles.hpp>
#include <orcus/string_pool.hpp>

#include <deque>
#include <string>
#include <variant>
#include <vector>

// liborcus reports what it reads through these interfaces. They keep values and formats, and ignore the rest.

namespace inlay::xlsx {

namespace ss = orcus::spreadsheet;

struct SharedString {
    std::size_t index;
};

struct Place {
    ss::row_t row = 0;
    ss::col_t column = 0;

    auto operator<=>(const Place&) const = default;
};

struct Entry {
    Place place;
    std::variant<double, SharedString> value;
};

class Strings final : public ss::iface::import_shared_strings {
public:
    std::vector<std::string> all;

    std::size_t append(std::string_view text) override {
        all.emplace_back(text);
        return all.size() - 1;
    }
    std::size_t add(std::string_view text) override { return append(text); }
    void append_segment(std::string_view text) override { segments_ += text; }
    std::size_t commit_segments() override { return append(std::exchange(segments_, {})); }

    void set_segment_font(std::size_t) override {}
    void set_segment_bold(bool) override {}
    void set_segment_italic(bool) override {}
    void set_segment_font_name(std::string_view) override {}
    void set_segment_font_size(double) override {}
    void set_segment_font_color(ss::color_elem_t, ss::color_elem_t, ss::color_elem_t,
                                ss::color_elem_t) override {}

private:
    std::string segments_;
};

class Sheet final : public ss::iface::import_sheet, ss::iface::import_formula {
public:
    Sheet(std::string_view sheetName, Strings& strings) : name(sheetName), strings_(strings) {}

    std::string name;
    std::vector<Entry> entries; ///< formulas come last
    std::vector<std::pair<Place, std::size_t>> formats;

    void set_auto(ss::row_t row, ss::col_t column, std::string_view text) override {
        set_string(row, column, strings_.append(text));
    }
    void set_string(ss::row_t row, ss::col_t column, ss::string_id_t index) override {
        entries.push_back({{row, column}, SharedString{index}});
    }
    void set_value(ss::row_t row, ss::col_t column, double value) override {
        entries.push_back({{row, column}, value});
    }
    void set_bool(ss::row_t row, ss::col_t column, bool value) override {
        set_auto(row, column, value ? "TRUE" : "FALSE");
    }
    void set_date_time(ss::row_t row, ss::col_t column, int year, int month, int day, int, int,
                       double) override {
        set_auto(row, column, std::to_string(year) + '-' + std::to_string(month) + '-' + std::to_string(day));
    }
    void set_format(ss::row_t row, ss::col_t column, std::size_t format) override {
        formats.push_back({{row, column}, format});
    }
    void set_format(ss::row_t, ss::col_t, ss::row_t, ss::col_t, std::size_t) override {}
    void fill_down_cells(ss::row_t, ss::col_t, ss::row_t) override {}
    ss::range_size_t get_sheet_size() const override { return {1 << 20, 1 << 14}; }
    ss::iface::import_formula* get_formula() override { return this; }

private:
    void set_position(ss::row_t row, ss::col_t column) override { formula_ = {row, column}; }
    void set_result_string(std::string_view text) override { set_auto(formula_.row, formula_.column, text); }
    void set_result_value(double value) override { set_value(formula_.row, formula_.column, value); }
    void set_result_bool(bool value) override { set_bool(formula_.row, formula_.column, value); }
    void set_result_empty() override {}
    void set_formula(ss::formula_grammar_t, std::string_view) override {}
    void set_shared_formula_index(std::size_t) override {}
    void commit() override {}

    Strings& strings_;
    Place formula_;
};

class Workbook final : public ss::iface::import_factory,
                       ss::iface::import_global_settings,
                       ss::iface::import_reference_resolver {
public:
    Strings strings;
    std::deque<Sheet> sheets;
    ss::styles styles;
    std::array<int, 3> dayZero{1899, 12, 30};

    ss::iface::import_sheet* append_sheet(ss::sheet_t, std::string_view name) override {
        return &sheets.emplace_back(name, strings);
    }
    ss::iface::import_sheet* get_sheet(std::string_view name) override {
        const auto found = std::ranges::find(sheets, name, &Sheet::name);
        return found != sheets.end() ? &*found : nullptr;
    }
    ss::iface::import_sheet* get_sheet(ss::sheet_t index) override {
        return static_cast<std::size_t>(index) < sheets.size() ? &sheets[index] : nullptr;
    }
    ss::iface::import_shared_strings* get_shared_strings() override { return &strings; }
    ss::iface::import_styles* get_styles() override { return &styleReader_; }
    ss::iface::import_global_settings* get_global_settings() override { return this; }
    ss::iface::import_reference_resolver* get_reference_resolver(ss::formula_ref_context_t) override {
        return this;
    }
    void finalize() override {}

private:
    void set_origin_date(int year, int month, int day) override { dayZero = {year, month, day}; }
    void set_default_formula_grammar(ss::formula_grammar_t) override {}
    ss::formula_grammar_t get_default_formula_grammar() const override { return ss::formula_grammar_t::xlsx; }
    void set_character_set(orcus::character_set_t) override {}
    ss::src_address_t resolve_address(std::string_view) override { return {}; }
    ss::src_range_t resolve_range(std::string_view) override { return {}; }

    orcus::string_pool pool_;
    ss::import_styles styleReader_{styles, pool_};
};

} // namespace inlay::xlsx
