#include "engine/gisela/Program.h"

#include "engine/gisela/definitions/BuiltIns.h"
#include "engine/gisela/loading/Library.h"
#include "engine/gisela/loading/SourceFile.h"
#include "engine/terms/SourceText.h"

#include <algorithm>

namespace medview::gisela {

namespace fs = std::filesystem;
using terms::SourceError;

/// Loads into a copy of the program, which takes the original's place only if all goes well.
class Program::Loader
{
public:
    explicit Loader(Program &program) : m_original(program), m_program(program) {}

    void addFile(const fs::path &path)
    {
        std::error_code error;
        const fs::path identity = fs::weakly_canonical(path, error);
        if (m_program.m_files.insert(error ? path : identity).second)
            addText(terms::readSourceFile(path), path.string(), path.parent_path());
    }

    void addText(std::string_view text, const std::string &origin, const std::optional<fs::path> &folder = {})
    {
        SourceFile file = SourceFile::parse(text, origin, m_program.m_symbols);
        for (const auto &[name, definition] : file.definitions)
            addDefinition(name, definition);
        for (MethodSource &method : file.methods)
            addMethod(std::move(method));
        for (SourceFile::Import &import : file.imports)
            m_imports.emplace_back(std::move(import), folder);
    }

    void addDefinition(const Name &name, const DefinitionPtr &definition)
    {
        if (!m_program.m_definitions.try_emplace(name.text, definition).second)
            throw SourceError(name.location, "there is already a definition named " + name.text);
    }

    void addMethod(MethodSource method)
    {
        if (m_program.m_methods.contains(method.name.text))
            throw SourceError(method.name.location, "there is already a method named " + method.name.text);
        m_methods.push_back(std::move(method));
    }

    void commit()
    {
        while (!m_imports.empty()) {
            const auto [import, folder] = std::move(m_imports.front());
            m_imports.pop_front();
            resolve(import, folder);
        }
        const Scope scope{
            [this](const std::string &name) { return m_program.definition(name); },
            [this](const std::string &name) { return m_program.method(name); },
            [this](const std::string &name) {
                const auto found = m_program.m_primitives.find(name);
                return found == m_program.m_primitives.end() ? GuardPrimitive() : found->second;
            },
        };
        for (const MethodPtr &method : link(m_methods, scope))
            m_program.m_methods.emplace(method->name, method);
        m_original = std::move(m_program);
    }

private:
    /// Something loaded or built in; else a file beside the importer; else the library.
    void resolve(const SourceFile::Import &import, const std::optional<fs::path> &folder)
    {
        const std::string &name = import.name.text;
        const bool isData = import.kind == SourceFile::Import::Kind::Definition;
        const auto isNamed = [&name](const MethodSource &method) { return method.name.text == name; };
        if (isData ? m_program.m_definitions.contains(name) || builtInDefinition(name)
                   : m_program.m_methods.contains(name) || std::ranges::any_of(m_methods, isNamed))
            return;

        for (const std::string &fileName : {name + (isData ? ".dxt" : ".mxt"), name}) {
            if (std::error_code error; folder && fs::is_regular_file(*folder / fileName, error)) {
                addFile(*folder / fileName);
                return;
            }
        }
        if (isData ? m_program.definition(name) != nullptr : m_program.method(name) != nullptr)
            return;
        throw SourceError(
            import.name.location,
            "cannot import " + name + ": nothing of that name is loaded, and "
                + (folder ? "there is no such file beside this one" : "this text cannot import files"));
    }

    Program &m_original;
    Program m_program;
    std::vector<MethodSource> m_methods;
    std::deque<std::pair<SourceFile::Import, std::optional<fs::path>>> m_imports;
};

Program::Program(std::shared_ptr<terms::SymbolTable> symbols, WithoutLibrary /*tag*/)
    : m_symbols(std::move(symbols))
{}

Program::Program(std::shared_ptr<terms::SymbolTable> symbols) : m_symbols(std::move(symbols))
{
    Program library(m_symbols, WithoutLibrary{});
    Loader loader(library);
    for (const auto &[name, text] : libraryFiles())
        loader.addText(text, std::string(name));
    loader.commit();
    m_library = std::make_shared<const Program>(std::move(library));
}

void Program::loadFiles(const std::vector<fs::path> &paths)
{
    Loader loader(*this);
    for (const fs::path &path : paths)
        loader.addFile(path);
    loader.commit();
}

void Program::loadText(std::string_view text, const std::string &origin)
{
    Loader loader(*this);
    loader.addText(text, origin);
    loader.commit();
}

void Program::add(const DefinitionPtr &definition)
{
    const std::string name = definition->name();
    if (!m_definitions.try_emplace(name, definition).second)
        throw SourceError({}, "there is already a definition named " + name);
}

void Program::add(const MethodSource &method)
{
    Loader loader(*this);
    loader.addMethod(method);
    loader.commit();
}

void Program::addSet(const std::string &name, DefinitionSet members)
{
    m_sets.insert_or_assign(name, std::move(members));
}

void Program::addGuardPrimitive(const std::string &name, GuardPrimitive primitive)
{
    m_primitives.insert_or_assign(name, std::move(primitive));
}

DefinitionPtr Program::definition(const std::string &name) const
{
    if (const auto found = m_definitions.find(name); found != m_definitions.end())
        return found->second;
    return m_library ? m_library->definition(name) : builtInDefinition(name);
}

MethodPtr Program::method(const std::string &name) const
{
    if (const auto found = m_methods.find(name); found != m_methods.end())
        return found->second;
    return m_library ? m_library->method(name) : nullptr;
}

const DefinitionSet *Program::set(const std::string &name) const
{
    const auto found = m_sets.find(name);
    return found == m_sets.end() ? nullptr : &found->second;
}

} // namespace medview::gisela
