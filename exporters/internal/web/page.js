"use strict";
// Without this script the picker stays hidden and every timetable shows.
const picker = document.querySelector("nav");
if (picker) {
  const sections = [...document.querySelectorAll("section")];
  const menus = [...picker.querySelectorAll("select")];
  const siteTitle = document.title;
  const show = () => {
    const chosen = sections.find((section) => "#" + encodeURIComponent(section.id) === location.hash) || sections[0];
    for (const section of sections) section.hidden = section !== chosen;
    for (const menu of menus) {
      menu.value = chosen.id;
      if (menu.selectedIndex < 0) menu.selectedIndex = 0;
    }
    document.title = chosen.querySelector("h1").textContent + " · " + siteTitle;
  };
  for (const menu of menus) {
    menu.addEventListener("change", () => {
      if (menu.value) location.hash = encodeURIComponent(menu.value);
      show();
    });
  }
  picker.querySelector("button").addEventListener("click", () => print());
  addEventListener("hashchange", show);
  picker.hidden = false;
  show();
}
