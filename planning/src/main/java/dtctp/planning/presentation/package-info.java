/** An answer as text, JSON, tables, a workbook, a Gantt chart and a page. */
@NullMarked
package dtctp.planning.presentation;

import org.jspecify.annotations.NullMarked;
