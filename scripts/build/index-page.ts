import { page } from "./page";
import { SAMPLE_FILE } from "./sample-workbook";

export function indexPage(): string {
  return page(
    "index.html",
    "Install",
    `<h1>ZnZ for Excel</h1>
<p>Type <code>=ZNZ.SOLVE(costs, supply, demand)</code> and the cheapest shipping plan spills into the sheet.
It follows every edit. Your data never leaves your computer.</p>
<p class="downloads">
<a href="manifest.xml" download>Download the manifest</a>
<a href="${SAMPLE_FILE}" download>Download the sample workbook</a>
<a href="help.html">Read about the formulas</a>
</p>
<h2>Add it to Excel</h2>
<p>If the Home tab already has a ZnZ button, your administrator has done this for you.</p>
<dl>
<dt>Excel Online</dt>
<dd>Choose <b>Home &gt; Add-ins &gt; More Settings &gt; Upload My Add-in</b> and upload the manifest.</dd>
<dt>Windows</dt>
<dd>Put the manifest in a shared folder. Add that folder under <b>File &gt; Options &gt; Trust Center &gt;
Trust Center Settings &gt; Trusted Add-in Catalogs</b>, with <b>Show in Menu</b> on. Restart Excel and choose
<b>Home &gt; Add-ins &gt; Advanced &gt; Shared Folder &gt; ZnZ</b>.</dd>
<dt>Mac</dt>
<dd>Copy the manifest into <code>~/Library/Containers/com.microsoft.Excel/Data/Documents/wef</code>.
Restart Excel and choose <b>Home &gt; Add-ins &gt; ZnZ</b>.</dd>
<dt>A whole organisation</dt>
<dd>Upload the manifest under <b>Settings &gt; Integrated apps</b> in the Microsoft 365 admin center.</dd>
</dl>
<p><small>ZnZ is under the <a href="license.txt">MIT licence</a>.
<a href="third-party-notices.txt">Third-party notices</a>.</small></p>`,
  );
}
