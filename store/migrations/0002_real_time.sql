-- +goose Up

-- Standard times, minutes, numbered weeks and date changes. Every default means
-- "not used", so a project of format 1 and its history need no conversion.
-- A set of days or of week numbers has a bit for each, the lowest for the first.
-- Week numbers that are not 0 replace the word in weeks.

ALTER TABLE project ADD COLUMN week_count INTEGER NOT NULL DEFAULT 0;
ALTER TABLE project ADD COLUMN recess INTEGER NOT NULL DEFAULT 0;
ALTER TABLE project ADD COLUMN colour_by TEXT NOT NULL DEFAULT 'course';

-- The subject is the id of a course, instructor or department, which may be gone, or the number of a kind of meeting.
CREATE TABLE chosen_colours (
    project INTEGER NOT NULL REFERENCES project DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    colour_by TEXT NOT NULL,
    subject INTEGER NOT NULL,
    colour TEXT NOT NULL,
    PRIMARY KEY (project, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE standard_times (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    position INTEGER NOT NULL
) STRICT;

CREATE TABLE time_choices (
    standard_times INTEGER NOT NULL REFERENCES standard_times DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    days INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weeks TEXT NOT NULL,
    week_numbers INTEGER NOT NULL,
    cost INTEGER NOT NULL,
    PRIMARY KEY (standard_times, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE room_journeys (
    origin INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    destination INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    minutes INTEGER NOT NULL,
    position INTEGER NOT NULL,
    PRIMARY KEY (origin, destination)
) STRICT, WITHOUT ROWID;
CREATE INDEX room_journeys_by_destination ON room_journeys (destination);

ALTER TABLE sections ADD COLUMN standard_times INTEGER REFERENCES standard_times DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE sections ADD COLUMN alternatives TEXT NOT NULL DEFAULT '';
CREATE INDEX sections_by_standard_times ON sections (standard_times);

CREATE TABLE section_only_times (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    days INTEGER NOT NULL,
    from_minute INTEGER NOT NULL,
    to_minute INTEGER NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE section_time_costs (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    days INTEGER NOT NULL,
    from_minute INTEGER NOT NULL,
    to_minute INTEGER NOT NULL,
    cost INTEGER NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE section_rooms (
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    room INTEGER NOT NULL REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    cost INTEGER NOT NULL,
    PRIMARY KEY (section, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX section_rooms_by_room ON section_rooms (room);

ALTER TABLE meetings ADD COLUMN week_numbers INTEGER NOT NULL DEFAULT 0;
ALTER TABLE meetings ADD COLUMN minutes INTEGER NOT NULL DEFAULT 0;

CREATE TABLE meeting_instructors (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (section, meeting, instructor),
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;
CREATE INDEX meeting_instructors_by_instructor ON meeting_instructors (instructor);

ALTER TABLE presets ADD COLUMN start_minute INTEGER NOT NULL DEFAULT 0;
ALTER TABLE presets ADD COLUMN days INTEGER NOT NULL DEFAULT 0;
ALTER TABLE presets ADD COLUMN weeks TEXT NOT NULL DEFAULT 'every';
ALTER TABLE presets ADD COLUMN week_numbers INTEGER NOT NULL DEFAULT 0;

ALTER TABLE exclusions ADD COLUMN start_minute INTEGER NOT NULL DEFAULT 0;
ALTER TABLE exclusions ADD COLUMN end_minute INTEGER NOT NULL DEFAULT 0;
ALTER TABLE exclusions ADD COLUMN weeks TEXT NOT NULL DEFAULT 'every';
ALTER TABLE exclusions ADD COLUMN week_numbers INTEGER NOT NULL DEFAULT 0;

ALTER TABLE rules ADD COLUMN gap INTEGER NOT NULL DEFAULT 0;
ALTER TABLE rules ADD COLUMN factor INTEGER NOT NULL DEFAULT 0;

CREATE TABLE date_changes (
    id INTEGER PRIMARY KEY,
    section INTEGER NOT NULL REFERENCES sections DEFERRABLE INITIALLY DEFERRED,
    meeting INTEGER,
    date TEXT,
    kind TEXT NOT NULL,
    new_date TEXT,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    room INTEGER REFERENCES rooms DEFERRABLE INITIALLY DEFERRED,
    note TEXT NOT NULL,
    position INTEGER NOT NULL,
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX date_changes_by_section ON date_changes (section, meeting);
CREATE INDEX date_changes_by_room ON date_changes (room);

CREATE TABLE date_change_instructors (
    date_change INTEGER NOT NULL REFERENCES date_changes DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    instructor INTEGER NOT NULL REFERENCES instructors DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (date_change, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX date_change_instructors_by_instructor ON date_change_instructors (instructor);

-- Only a placement at a standard time or off the periods has a row here.
CREATE TABLE placement_times (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    days INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weeks TEXT NOT NULL,
    week_numbers INTEGER NOT NULL,
    PRIMARY KEY (section, meeting),
    FOREIGN KEY (section, meeting) REFERENCES placements DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

CREATE TABLE run_placement_times (
    run INTEGER NOT NULL,
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    days INTEGER NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weeks TEXT NOT NULL,
    week_numbers INTEGER NOT NULL,
    PRIMARY KEY (run, section, meeting),
    FOREIGN KEY (run, section, meeting) REFERENCES run_placements DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

-- A department's own terms: kinds of meeting, electives, narrowed scopes, labels, hours and titles.

ALTER TABLE terms ADD COLUMN from_minute INTEGER NOT NULL DEFAULT 0;
ALTER TABLE terms ADD COLUMN to_minute INTEGER NOT NULL DEFAULT 0;

ALTER TABLE instructors ADD COLUMN title TEXT NOT NULL DEFAULT '';
ALTER TABLE instructors ADD COLUMN short_name TEXT NOT NULL DEFAULT '';
ALTER TABLE instructors ADD COLUMN email TEXT NOT NULL DEFAULT '';

ALTER TABLE sections ADD COLUMN elective INTEGER NOT NULL DEFAULT 0;

ALTER TABLE meetings ADD COLUMN kind TEXT NOT NULL DEFAULT 'unsaid';
ALTER TABLE meetings ADD COLUMN no_room INTEGER NOT NULL DEFAULT 0;

CREATE TABLE meeting_features (
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    position INTEGER NOT NULL,
    feature TEXT NOT NULL,
    PRIMARY KEY (section, meeting, position),
    FOREIGN KEY (section, meeting) REFERENCES meetings DEFERRABLE INITIALLY DEFERRED
) STRICT, WITHOUT ROWID;

ALTER TABLE exclusions ADD COLUMN label TEXT NOT NULL DEFAULT '';

ALTER TABLE rules ADD COLUMN only_standing TEXT NOT NULL DEFAULT 'any';
ALTER TABLE rules ADD COLUMN only_kind TEXT NOT NULL DEFAULT 'unsaid';

CREATE TABLE rule_only_departments (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    department INTEGER NOT NULL REFERENCES departments DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_only_departments_by_department ON rule_only_departments (department);

CREATE TABLE rule_only_terms (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    term INTEGER NOT NULL REFERENCES terms DEFERRABLE INITIALLY DEFERRED,
    term_group INTEGER REFERENCES term_groups DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;
CREATE INDEX rule_only_terms_by_term ON rule_only_terms (term);
CREATE INDEX rule_only_terms_by_term_group ON rule_only_terms (term_group);

CREATE TABLE rule_only_tags (
    rule INTEGER NOT NULL REFERENCES rules DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    tag TEXT NOT NULL,
    PRIMARY KEY (rule, position)
) STRICT, WITHOUT ROWID;

-- A project without a page design has no row here.
CREATE TABLE page_design (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    footnote TEXT NOT NULL,
    status TEXT NOT NULL,
    date TEXT,
    legend INTEGER NOT NULL,
    days TEXT NOT NULL,
    twelve_hour INTEGER NOT NULL,
    paper TEXT NOT NULL
) STRICT;

CREATE TABLE page_titles (
    design INTEGER NOT NULL REFERENCES page_design DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    line TEXT NOT NULL,
    PRIMARY KEY (design, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE page_signatures (
    design INTEGER NOT NULL REFERENCES page_design DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    name TEXT NOT NULL,
    office TEXT NOT NULL,
    PRIMARY KEY (design, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE page_facts (
    design INTEGER NOT NULL REFERENCES page_design DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    fact TEXT NOT NULL,
    PRIMARY KEY (design, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE page_logo (
    design INTEGER PRIMARY KEY REFERENCES page_design DEFERRABLE INITIALLY DEFERRED,
    -- In base 64.
    png TEXT NOT NULL
) STRICT;

ALTER TABLE project ADD COLUMN load_unit TEXT NOT NULL DEFAULT 'usual';
ALTER TABLE project ADD COLUMN evening_minute INTEGER NOT NULL DEFAULT 0;
ALTER TABLE project ADD COLUMN loads_in_full INTEGER NOT NULL DEFAULT 0;

-- A run's listings outlast the sections and instructors that they name, so they refer to none.
CREATE TABLE run_listings (
    run INTEGER NOT NULL REFERENCES runs DEFERRABLE INITIALLY DEFERRED,
    position INTEGER NOT NULL,
    section INTEGER NOT NULL,
    meeting INTEGER NOT NULL,
    name TEXT NOT NULL,
    title TEXT NOT NULL,
    department TEXT NOT NULL,
    instructors TEXT NOT NULL,
    terms TEXT NOT NULL,
    rooms TEXT NOT NULL,
    instructor_ids TEXT,
    time TEXT NOT NULL,
    start_minute INTEGER NOT NULL,
    end_minute INTEGER NOT NULL,
    weeks TEXT NOT NULL,
    week_numbers INTEGER NOT NULL,
    PRIMARY KEY (run, position)
) STRICT, WITHOUT ROWID;
