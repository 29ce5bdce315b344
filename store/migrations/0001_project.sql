-- +goose Up

-- Days and periods are counted from 0, positions and meetings from 1.
-- Foreign keys are checked at commit, and each has an index, so that a change
-- can remove and add its rows in any order.

PRAGMA application_id = 0x54575645;

-- One row, whose id is 1.
CREATE TABLE project (
    id INTEGER PRIMARY KEY,
    institution TEXT NOT NULL,
    semester TEXT NOT NULL,
    first_date TEXT,
    last_date TEXT,
    time_zone TEXT NOT NULL,
    lunch_period INTEGER,
    last_id INTEGER NOT NULL
) STRICT;

CREATE TABLE holidays (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    date TEXT,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE days (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    date TEXT,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE periods (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    label TEXT NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE departments (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE terms (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    department INTEGER REFERENCES departments DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX terms_by_department ON terms (department);

CREATE TABLE term_groups (
    id INTEGER PRIMARY KEY,
    term INTEGER NOT NULL REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    name TEXT NOT NULL,
    split TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX term_groups_by_term ON term_groups (term);

CREATE TABLE group_members (
    term_group INTEGER NOT NULL REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    member INTEGER NOT NULL REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (term_group, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX group_members_by_member ON group_members (member);

CREATE TABLE instructors (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    department INTEGER REFERENCES departments DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX instructors_by_department ON instructors (department);

CREATE TABLE instructor_tags (
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (instructor, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE buildings (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE journeys (
    origin INTEGER NOT NULL REFERENCES buildings DEFERRABLE INITIALLY DEFERRED,
    destination INTEGER NOT NULL REFERENCES buildings DEFERRABLE INITIALLY DEFERRED,
    minutes INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (origin, destination)
) STRICT, WITHOUT ROWID;
CREATE INDEX journeys_by_destination ON journeys (destination);

CREATE TABLE rooms (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    capacity INTEGER,
    building INTEGER REFERENCES buildings DEFERRABLE INITIALLY DEFERRED,
    shared INTEGER NOT NULL CHECK (shared IN (0, 1)),
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX rooms_by_building ON rooms (building);

CREATE TABLE room_features (
    room INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    feature TEXT NOT NULL,
    PRIMARY KEY (room, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE courses (
    id INTEGER PRIMARY KEY,
    code TEXT NOT NULL,
    title TEXT NOT NULL,
    department INTEGER REFERENCES departments DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX courses_by_department ON courses (department);

CREATE TABLE sections (
    id INTEGER PRIMARY KEY,
    course INTEGER NOT NULL REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    name TEXT NOT NULL,
    title TEXT NOT NULL,
    size INTEGER NOT NULL,
    no_room INTEGER NOT NULL CHECK (no_room IN (0, 1)),
    split_over INTEGER NOT NULL,
    min_days INTEGER NOT NULL,
    position INTEGER NOT NULL
) STRICT;
CREATE INDEX sections_by_course ON sections (course);

CREATE TABLE section_codes (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    code TEXT NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE meetings (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    number INTEGER NOT NULL,
    length INTEGER NOT NULL,
    weeks TEXT NOT NULL,
    source_id INTEGER NOT NULL,
    PRIMARY KEY (section, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE section_instructors (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX section_instructors_by_instructor ON section_instructors (instructor);

CREATE TABLE section_terms (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    term INTEGER NOT NULL REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    term_group INTEGER REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX section_terms_by_term ON section_terms (term);
CREATE INDEX section_terms_by_term_group ON section_terms (term_group);

CREATE TABLE section_features (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    feature TEXT NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE section_tags (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE students (
    id INTEGER PRIMARY KEY,
    code TEXT NOT NULL,
    name TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE enrolments (
    student INTEGER NOT NULL REFERENCES students DEFERRABLE INITIALLY DEFERRED,
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (student, section)
) STRICT, WITHOUT ROWID;
CREATE INDEX enrolments_by_section ON enrolments (section);

CREATE TABLE presets (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    day INTEGER,
    start INTEGER,
    room INTEGER REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (section, meeting),
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX presets_by_room ON presets (room);

-- The generated columns give the holder a foreign key, whatever its kind.
CREATE TABLE exclusions (
    id INTEGER PRIMARY KEY,
    holder_kind TEXT NOT NULL,
    holder INTEGER,
    day INTEGER,
    first_period INTEGER NOT NULL,
    last_period INTEGER NOT NULL,
    strength TEXT NOT NULL,
    position INTEGER NOT NULL,
    term INTEGER AS (iif(holder_kind = 'term', holder, NULL)) REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    term_group INTEGER AS (iif(holder_kind = 'group', holder, NULL)) REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    instructor INTEGER AS (iif(holder_kind = 'instructor', holder, NULL)) REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    student INTEGER AS (iif(holder_kind = 'student', holder, NULL)) REFERENCES students DEFERRABLE INITIALLY DEFERRED,
    room INTEGER AS (iif(holder_kind = 'room', holder, NULL)) REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    course INTEGER AS (iif(holder_kind = 'course', holder, NULL)) REFERENCES courses DEFERRABLE INITIALLY DEFERRED,
    department INTEGER AS (iif(holder_kind = 'department', holder, NULL)) REFERENCES departments DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX exclusions_by_term ON exclusions (term);
CREATE INDEX exclusions_by_term_group ON exclusions (term_group);
CREATE INDEX exclusions_by_instructor ON exclusions (instructor);
CREATE INDEX exclusions_by_student ON exclusions (student);
CREATE INDEX exclusions_by_room ON exclusions (room);
CREATE INDEX exclusions_by_course ON exclusions (course);
CREATE INDEX exclusions_by_department ON exclusions (department);

-- A weight of -1 is hard, and 0 is off.
CREATE TABLE rules (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    weight INTEGER NOT NULL,
    who TEXT NOT NULL,
    counting TEXT NOT NULL,
    n INTEGER NOT NULL,
    each_section INTEGER NOT NULL CHECK (each_section IN (0, 1)),
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE rule_departments (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    department INTEGER NOT NULL REFERENCES departments DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_departments_by_department ON rule_departments (department);

CREATE TABLE rule_terms (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    term INTEGER NOT NULL REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    term_group INTEGER REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_terms_by_term ON rule_terms (term);
CREATE INDEX rule_terms_by_term_group ON rule_terms (term_group);

CREATE TABLE rule_instructors (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_instructors_by_instructor ON rule_instructors (instructor);

CREATE TABLE rule_sections (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_sections_by_section ON rule_sections (section);

CREATE TABLE rule_meetings (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    PRIMARY KEY (rule, position),
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_meetings_by_section ON rule_meetings (section, meeting);

CREATE TABLE rule_tags (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE rule_times (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    day INTEGER,
    first_period INTEGER NOT NULL,
    last_period INTEGER NOT NULL,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE rule_rooms (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    room INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_rooms_by_room ON rule_rooms (room);

CREATE TABLE rule_patterns (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE rule_pattern_days (
    rule INTEGER NOT NULL,
    pattern INTEGER NOT NULL,
    position INTEGER NOT NULL,
    day INTEGER NOT NULL,
    PRIMARY KEY (rule, pattern, position),
    FOREIGN KEY (rule, pattern) REFERENCES rule_patterns DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

-- The current timetable.
CREATE TABLE placements (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    day INTEGER NOT NULL,
    start INTEGER NOT NULL,
    locked INTEGER NOT NULL CHECK (locked IN (0, 1)),
    PRIMARY KEY (section, meeting),
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

CREATE TABLE placement_rooms (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    position INTEGER NOT NULL,
    room INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (section, meeting, position),
    FOREIGN KEY (section, meeting) REFERENCES placements DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX placement_rooms_by_room ON placement_rooms (room);

-- Run 0 is the best so far of a solve that has not ended.
CREATE TABLE runs (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    kept INTEGER NOT NULL CHECK (kept IN (0, 1)),
    method TEXT NOT NULL,
    seed INTEGER NOT NULL,
    threads INTEGER NOT NULL,
    started TEXT,
    nanoseconds INTEGER NOT NULL,
    iterations INTEGER NOT NULL,
    hard INTEGER NOT NULL,
    soft INTEGER NOT NULL
) STRICT;

CREATE TABLE run_settings (
    run INTEGER NOT NULL REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_curve (
    run INTEGER NOT NULL REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    nanoseconds INTEGER NOT NULL,
    hard INTEGER NOT NULL,
    soft INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;

-- A run outlives the sections and rooms that it names, so they have no foreign keys here.
CREATE TABLE run_placements (
    run INTEGER NOT NULL REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    day INTEGER NOT NULL,
    start INTEGER NOT NULL,
    locked INTEGER NOT NULL CHECK (locked IN (0, 1)),
    PRIMARY KEY (run, section, meeting)
) STRICT, WITHOUT ROWID;

CREATE TABLE run_placement_rooms (
    run INTEGER NOT NULL,
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    position INTEGER NOT NULL,
    room INTEGER NOT NULL,
    PRIMARY KEY (run, section, meeting, position),
    FOREIGN KEY (run, section, meeting) REFERENCES run_placements DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

-- Each step holds the rows that one change removed and added.
CREATE TABLE history (
    step INTEGER PRIMARY KEY,
    label TEXT NOT NULL,
    undone INTEGER NOT NULL CHECK (undone IN (0, 1)),
    changes BLOB NOT NULL
) STRICT;
